"""The listed cases of power, and the rules that judge them."""
