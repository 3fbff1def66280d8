"""One block of experience under every standard."""
