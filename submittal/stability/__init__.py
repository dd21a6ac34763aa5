"""This vessel afloat: where its people stand, what the wind meets, and how it rights itself."""
