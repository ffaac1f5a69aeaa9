<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Conditional values">
  <import package="/rater/core/base" />

  Short forms for the commonest choices between two values.

  <function name="or" desc="The first value, or the second if the first is 0">
    <param name="or_a" type="float" desc="Preferred value" />
    <param name="or_b" type="float" desc="Fallback" />

    <c:cases>
      <c:case>
        <c:when name="or_a"><c:eq><c:value-of name="#0" /></c:eq></c:when>
        <c:value-of name="or_b" />
      </c:case>
      <c:otherwise><c:value-of name="or_a" /></c:otherwise>
    </c:cases>
  </function>

  <template name="_cond_" desc="A literal if a value is as expected, else 0">
    <param name="@name@" desc="Name of the value to test" />
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@value@" desc="Literal result" />
    <param name="@type@" desc="Type of the literal"><text /></param>
    <param name="@cond@" desc="Name of the expected value"><text>TRUE</text></param>
    <param name="@desc@" desc="Description of the literal"><text>Conditional value</text></param>

    <c:const value="@value@" type="@type@" desc="@desc@">
      <c:when name="@name@" index="@index@"><c:eq><c:value-of name="@cond@" /></c:eq></c:when>
    </c:const>
  </template>

  <template name="_yield-unless_" desc="The body, unless a positive value overrides it">
    <param name="@name@" desc="Name of the override" />
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@values@" desc="One expression" />

    <c:cases>
      <c:case>
        <c:when name="@name@" index="@index@"><c:gt><c:value-of name="#0" /></c:gt></c:when>
        <c:value-of name="@name@" index="@index@" />
      </c:case>
      <c:otherwise><param-copy name="@values@" /></c:otherwise>
    </c:cases>
  </template>

  <template name="_default_" desc="A value, or a literal if it is 0">
    <param name="@name@" desc="Name of the value" />
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@default@" desc="Literal fallback" />

    <c:cases>
      <c:case>
        <c:when name="@name@" index="@index@"><c:eq><c:value-of name="#0" /></c:eq></c:when>
        <c:const value="@default@" desc="Default" />
      </c:case>
      <c:otherwise><c:value-of name="@name@" index="@index@" /></c:otherwise>
    </c:cases>
  </template>

  <template name="_cond-value-each_" desc="One amount at each matching index, optionally times a count">
    <param name="@class@" desc="Classes that must match" />
    <param name="@generates@" desc="Name of the result" />
    <param name="@value@" desc="Name of the scalar amount" />
    <param name="@const@" desc="Literal amount, if there is no name" />
    <param name="@count@" desc="Name of a vector of counts" />
    <param name="@desc@" desc="Description of the amount"><text>Amount</text></param>

    <t:rate-each class="@class@" generates="@generates@" index="__k" __desc="@desc@">
      <c:product>
        <if name="@value@"><c:value-of name="@value@" /></if>
        <unless name="@value@"><c:const value="@const@" desc="@desc@" /></unless>
        <if name="@count@"><c:value-of name="@count@" index="__k" /></if>
      </c:product>
    </t:rate-each>
  </template>
</package>
