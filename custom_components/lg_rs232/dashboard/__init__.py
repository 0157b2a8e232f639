"""Serving the cards, which lie in `cards/` as the browser loads them."""
