"""What the pages share: the frame, linked controls, figures with downloads, background jobs."""
