<?xml version="1.0" encoding="UTF-8"?>
<a xmlns:p="u">
  <p:b k='&#65;"' p:k="é &amp; x"><c>text &#x1F33F; ]</c><d id="7"/></p:b>
  <p:b k='2' p:k="y"><c>more</c><d id="8"/></p:b>
  <!-- n --><![CDATA[<]]><?p d?><e xmlns="w" xml:space="preserve"> . </e>
  <long>The fast path needs some way to go before the end of the input, and this text gives it that much room, with plenty to spare for a few more elements above.</long>
</a>
