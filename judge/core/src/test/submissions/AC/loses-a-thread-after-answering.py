import threading
print(sum(map(int, input().split())))
threading.Thread(target=lambda: 1 // 0).start()
