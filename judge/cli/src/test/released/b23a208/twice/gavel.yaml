version: 1
title: Twice
time: 10 s
feedback: reason
format: InputFormat.java
reference: twice.py
checker: lines
datasets:
  open: {points: 4, scoring: test}
  secret: {points: 6, verdict: hidden}
