"""What each chapter of the package holds, as blocks."""
