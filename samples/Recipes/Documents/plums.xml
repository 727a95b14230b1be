<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE recipe SYSTEM "recipes.dtd">
<recipe serves="4" course="dessert">
  <title>Baked plums</title>
  <ingredient id="plums" amount="8">plums</ingredient>
  <ingredient id="honey" amount="1&frac12; spoons of">honey</ingredient>
  <step>Halve the <use ref="plums"/> and cover them with <use ref="honey"/>.</step>
  <step>Bake at 180&nbsp;&deg;C for <time>20 minutes</time>.</step>
</recipe>
