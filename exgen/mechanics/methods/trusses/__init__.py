"""The free bodies of a determinate truss, which the methods of joints and sections share."""
