def serve():
    pass


def quiz():
    pass
