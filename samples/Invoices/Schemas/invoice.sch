<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" queryBinding="xslt2">
  <title>What an invoice must satisfy beyond its structure</title>
  <ns prefix="i" uri="urn:example:invoice"/>
  <ns prefix="f" uri="urn:example:functions"/>

  <!-- ISO 13616: move four characters to the end, count letters from 10, and divide by 97. -->
  <xsl:function name="f:is-iban" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="moved" select="concat(substring($text, 5), substring($text, 1, 4))"/>
    <xsl:variable name="digits" select="for $c in string-to-codepoints($moved) return string($c - (if ($c ge 65) then 55 else 48))"/>
    <xsl:sequence select="matches($text, '^[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}$') and xs:integer(string-join($digits, '')) mod 97 = 1"/>
  </xsl:function>

  <pattern id="payment">
    <rule context="i:invoice">
      <assert id="known-currency" test="@currency = document('currencies.xml')/currencies/code">
        The currency <value-of select="@currency"/> is not one that we bill in.
      </assert>
      <assert id="due-after-issue" test="xs:date(i:due) ge xs:date(i:issued)">Payment cannot be due before the invoice is issued.</assert>
      <report id="long-credit" role="warning" test="xs:date(i:due) - xs:date(i:issued) gt xs:dayTimeDuration('P60D')">
        The customer gets more than 60 days to pay.
      </report>
    </rule>
    <rule context="i:account">
      <assert id="valid-iban" test="f:is-iban(normalize-space())">The account is not an IBAN, or has wrong check digits.</assert>
    </rule>
    <rule context="i:total">
      <let name="sum" value="sum(../i:line/(xs:integer(i:quantity) * xs:decimal(i:price)))"/>
      <assert id="total-is-sum" test="xs:decimal(.) = $sum">
        The total must equal the sum of the lines, <value-of select="format-number($sum, '0.00')"/>.
      </assert>
    </rule>
  </pattern>
</schema>
