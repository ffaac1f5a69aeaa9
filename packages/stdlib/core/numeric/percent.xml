<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Percentages">
  A percentage is 25 where the ratio is 0.25. As a difference, the percentage 25 is the multiplier 1.25.

  <section title="Conversions">
    A sum or product of one operand is that operand, so a flag that is off adds no operation.

    <template name="_rtop_" desc="From a ratio to a percentage">
      <param name="@name@" desc="Name of the ratio" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@desc@" desc="Label of the result"><text /></param>
      <param name="@difference@" desc="If true, the ratio is a multiplier: 1 gives 0" />
      <param name="@negate@" desc="If true, the percentage changes sign" />

      <c:product label="@desc@">
        <if name="@negate@" eq="true"><c:value-of name="#-1" /></if>
        <c:sum>
          <c:value-of name="@name@" index="@index@" />
          <if name="@difference@" eq="true"><c:value-of name="#-1" /></if>
        </c:sum>
        <c:value-of name="#100" />
      </c:product>
    </template>

    <template name="_ptor_" desc="From a percentage to a ratio">
      <param name="@name@" desc="Name of the percentage" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@value@" desc="Literal percentage, if there is no name" />
      <param name="@desc@" desc="Description of the literal"><text>Percentage</text></param>
      <param name="@difference@" desc="If true, the result is a multiplier: 0 gives 1" />
      <param name="@negate@" desc="If true, the percentage changes sign; needs NEGATE" />

      <c:sum>
        <if name="@difference@" eq="true"><c:value-of name="#1" /></if>
        <c:quotient>
          <c:product>
            <if name="@negate@" eq="true"><c:value-of name="NEGATE" /></if>
            <if name="@name@"><c:value-of name="@name@" index="@index@" /></if>
            <unless name="@name@"><c:const value="@value@" desc="@desc@" /></unless>
          </c:product>
          <c:value-of name="#100" />
        </c:quotient>
      </c:sum>
    </template>

    <template name="_ptor-each_" desc="From a vector of percentages to ratios">
      <param name="@name@" desc="Name of the percentages" />
      <param name="@generates@" desc="Name of the ratios" />
      <param name="@difference@" desc="If true, the results are multipliers" />
      <param name="@negate@" desc="If true, the percentages change sign; needs NEGATE" />

      <rate yields="_{@generates@}">
        <c:sum of="@name@" index="__k" generates="@generates@" desc="{@name@} as ratios">
          <t:ptor name="@name@" index="__k" difference="@difference@" negate="@negate@" />
        </c:sum>
      </rate>
    </template>

    <template name="_total-percent_" desc="Add up percentages at each matching index, and make multipliers of them">
      <param name="@index@" desc="Name of the loop index" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@to_int@" desc="Name of the summed percentages" />
      <param name="@to_rat@" desc="Name of the multipliers" />
      <param name="@values@" desc="Percentages" />
      <param name="@yields_int@" desc="Total of the percentages"><text>_</text><param-value name="@to_int@" /></param>
      <param name="@yields_rat@" desc="Total of the multipliers"><text>_</text><param-value name="@to_rat@" /></param>

      <t:rate-each class="@class@" generates="@to_int@" yields="@yields_int@" index="@index@">
        <c:sum><param-copy name="@values@" /></c:sum>
      </t:rate-each>

      <t:rate-each class="@class@" generates="@to_rat@" yields="@yields_rat@" index="__k">
        <t:ptor name="@to_int@" index="__k" difference="true" />
      </t:rate-each>
    </template>
  </section>

  <section title="Shares">
    Despite its name, the percent of these two templates is a ratio.

    <template name="_percent-reduction_" desc="One value less a share of another, down to 0; needs max and negate">
      <param name="@index@" desc="Index of every named value"><text /></param>
      <param name="@reduce@" desc="Name of the value to reduce" />
      <param name="@percentof@" desc="Name of the value to take a share of" />
      <param name="@percent@" desc="Literal share: 0.1 is a tenth" />
      <param name="@minval@" desc="Literal least reduction" />
      <param name="@condition@" desc="Name of a value that must be 1 for any reduction" />
      <param name="@desc@" desc="Description of the share"><text>Share</text></param>
      <param name="@label@" desc="Label of the result"><text /></param>

      <c:apply name="max" max1="#0" label="@label@">
        <c:arg name="max2">
          <c:sum>
            <c:value-of name="@reduce@" index="@index@" />
            <t:negate>
              <c:product>
                <if name="@condition@">
                  <c:when name="@condition@" index="@index@"><c:eq><c:value-of name="#1" /></c:eq></c:when>
                </if>

                <if name="@minval@">
                  <c:apply name="max">
                    <c:arg name="max1">
                      <c:product>
                        <c:const value="@percent@" desc="@desc@" />
                        <c:value-of name="@percentof@" index="@index@" />
                      </c:product>
                    </c:arg>
                    <c:arg name="max2"><c:const value="@minval@" desc="Least reduction" /></c:arg>
                  </c:apply>
                </if>
                <unless name="@minval@">
                  <c:product>
                    <c:const value="@percent@" desc="@desc@" />
                    <c:value-of name="@percentof@" index="@index@" />
                  </c:product>
                </unless>
              </c:product>
            </t:negate>
          </c:sum>
        </c:arg>
      </c:apply>
    </template>

    <template name="_percent-of-set_" desc="A whole, non-negative share at each matching index; needs max and round">
      <param name="@class@" desc="Classes that must match" />
      <param name="@of@" desc="Name of the vector to take a share of" />
      <param name="@percent@" desc="Literal share: 0.1 is a tenth" />
      <param name="@generates@" desc="Name of the result" />
      <param name="@yields@" desc="Name of the total"><param-value name="@generates@" /><text>Total</text></param>

      <t:rate-each class="@class@" generates="@generates@" yields="@yields@" index="__k" __desc="Share of {@of@}">
        <c:apply name="round">
          <c:arg name="roundval">
            <c:apply name="max" max1="#0">
              <c:arg name="max2">
                <c:product><c:const value="@percent@" desc="Share" /><c:value-of name="@of@" index="__k" /></c:product>
              </c:arg>
            </c:apply>
          </c:arg>
        </c:apply>
      </t:rate-each>
    </template>
  </section>
</package>
