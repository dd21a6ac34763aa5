"""What a PDF package carries besides its pages."""
