"""From bytes to text: compression, archives, workbooks and encodings."""
