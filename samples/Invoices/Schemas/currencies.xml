<?xml version="1.0" encoding="UTF-8"?>
<currencies>
  <code>CHF</code>
  <code>EUR</code>
  <code>GBP</code>
</currencies>
