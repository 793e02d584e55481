"""A job for worker processes, which must be able to import it."""

import os


def twelve_over(number):
    if number == 3:
        os._exit(1)
    return 12 // number
