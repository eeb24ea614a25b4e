"""What happens as n grows: differential equations, lower bounds and the cavity estimate."""
