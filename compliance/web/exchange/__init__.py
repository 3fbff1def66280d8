"""What passes between the browser and the server: uploads, replies, downloads and sealed memory."""
