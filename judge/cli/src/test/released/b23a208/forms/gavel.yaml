version: 1
title: The forms that this release added to the kit
time: 10 s
format: InputFormat.java
reference: length.py
datasets:
  all:
    points: 1
    tests:
      01-plain: {draw: N=6..12}
      02-least: {draw: all=min}
      03-most: {draw: all=max}
      04-ties: {draw: N=12 a=few b=log c=ends road=path nest=path count(T)=2}
      05-stars: {draw: N=9 road=star up=binary nest=star len(s)=max sum(L)=max}
