"""The graphs in a text, apart from each other and from the titles and remarks around them."""
