checker: lines # or numbers, or {ignore: [case, spacing]}
scoring: test
reference: Average.java
