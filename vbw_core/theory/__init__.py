"""What happens as n grows: differential equations and the lower bound."""
