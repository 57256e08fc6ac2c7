title: Exam Results
reference: Solution.java
scoring: test
