"""From the triangles of a file to one closed, outward-wound surface."""
