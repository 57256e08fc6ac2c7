# Answers only if it finds nothing of an earlier test, and then changes all that it can.
import builtins
import math
import os
import sys

found = hasattr(builtins, "kept") or math.pi == 3 or "KEPT" in os.environ or sys.getrecursionlimit() != 1000
builtins.kept = math.pi = 3
os.environ["KEPT"] = "1"
sys.setrecursionlimit(50)
print(0 if found else 42)
