def check():
    pass


def compare():
    pass
