"""Controls, and the link that holds their values."""
