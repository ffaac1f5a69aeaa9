<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Truth values">
  <import package="/rater/core/base" />

  Any value but 0 counts as true.

  <function name="not" desc="1 for 0, and 0 for anything else">
    <param name="not_value" type="float" desc="Value" />

    <c:const value="1" desc="True">
      <c:when name="not_value"><c:eq><c:value-of name="#0" /></c:eq></c:when>
    </c:const>
  </function>
</package>
