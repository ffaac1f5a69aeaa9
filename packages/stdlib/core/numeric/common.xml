<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Common arithmetic">
  <import package="/rater/core/base" />

  The language has no subtraction: to subtract, add the negation.

  <template name="_inc_" desc="Add to the sum of the body">
    <param name="@values@" desc="Terms" />
    <param name="@value@" desc="Literal to add"><text>1</text></param>

    <c:sum>
      <param-copy name="@values@" />
      <c:const value="@value@" desc="Increment" />
    </c:sum>
  </template>

  <template name="_dec_" desc="Subtract from the sum of the body">
    <param name="@values@" desc="Terms" />
    <param name="@value@" desc="Literal to subtract"><text>1</text></param>

    <c:sum>
      <param-copy name="@values@" />
      <c:product>
        <c:value-of name="#-1" />
        <c:const value="@value@" desc="Decrement" />
      </c:product>
    </c:sum>
  </template>

  <const name="NEGATE" value="-1" type="integer" desc="Factor that changes the sign" />

  <template name="_negate_" desc="Negate the product of the body">
    <param name="@values@" desc="Factors" />
    <param name="@label@" desc="Label of the result"><text /></param>

    <c:product label="@label@">
      <c:value-of name="#-1" />
      <param-copy name="@values@" />
    </c:product>
  </template>

  <template name="_percent-of_" desc="A percentage of a value; needs numeric/percent">
    <param name="@value@" desc="Name of the whole" />
    <param name="@index@" desc="Its index"><text /></param>
    <param name="@percent@" desc="Literal percentage: 10 is a tenth" />
    <param name="@desc@" desc="Description of the percentage"><text /></param>

    <c:product>
      <c:value-of name="@value@" index="@index@" />
      <t:ptor value="@percent@" desc="@desc@" />
    </c:product>
  </template>

  <function name="rangeadd" desc="Charge for the part of a value above the start of a range; 0 outside the range">
    <param name="low" type="float" desc="Start of the range" />
    <param name="high" type="float" desc="End of the range, included" />
    <param name="val" type="float" desc="Value" />
    <param name="mult" type="float" desc="Charge for each unit" />

    <c:cases>
      <c:case>
        <c:when name="val">
          <c:gte><c:value-of name="low" /></c:gte>
          <c:lte><c:value-of name="high" /></c:lte>
        </c:when>
        <c:product>
          <c:value-of name="mult" />
          <c:sum>
            <c:value-of name="val" />
            <c:product><c:value-of name="NEGATE" /><c:value-of name="low" /></c:product>
          </c:sum>
        </c:product>
      </c:case>
    </c:cases>
  </function>
</package>
