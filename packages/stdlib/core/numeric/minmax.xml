<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Bounds">
  <import package="/rater/core/base" />

  <section title="Of two values">
    <function name="max" desc="The greater of two values">
      <param name="max1" type="float" desc="One value" />
      <param name="max2" type="float" desc="The other" />

      <c:cases>
        <c:case>
          <c:when name="max1"><c:gte><c:value-of name="max2" /></c:gte></c:when>
          <c:value-of name="max1" />
        </c:case>
        <c:otherwise><c:value-of name="max2" /></c:otherwise>
      </c:cases>
    </function>

    <function name="min" desc="The lesser of two values">
      <param name="min1" type="float" desc="One value" />
      <param name="min2" type="float" desc="The other" />

      <c:cases>
        <c:case>
          <c:when name="min1"><c:lte><c:value-of name="min2" /></c:lte></c:when>
          <c:value-of name="min1" />
        </c:case>
        <c:otherwise><c:value-of name="min2" /></c:otherwise>
      </c:cases>
    </function>

    <template name="_min-zero_" desc="The body, but no less than 0">
      <param name="@values@" desc="One expression" />
      <param name="@label@" desc="Label of the result"><text /></param>

      <c:apply name="max" max1="#0" label="@label@">
        <c:arg name="max2"><param-copy name="@values@" /></c:arg>
      </c:apply>
    </template>

    <template name="_cap_" desc="The body, but no more than a cap">
      <param name="@values@" desc="One expression" />
      <param name="@name@" desc="Name of the cap" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@value@" desc="Literal cap, in place of the name" />
      <param name="@desc@" desc="Description of the literal"><text>Cap</text></param>

      <c:apply name="min">
        <c:arg name="min1">
          <if name="@value@"><c:const value="@value@" desc="@desc@" /></if>
          <unless name="@value@"><c:value-of name="@name@" index="@index@" /></unless>
        </c:arg>
        <c:arg name="min2"><param-copy name="@values@" /></c:arg>
      </c:apply>
    </template>

    <template name="_min-value-of_" desc="A named value, but no less than a minimum">
      <param name="@name@" desc="Name of the value" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@label@" desc="Label of the result"><text /></param>
      <param name="@min@" desc="Literal minimum" />

      <c:apply name="max" label="@label@">
        <c:arg name="max1"><c:const value="@min@" desc="Minimum" /></c:arg>
        <c:arg name="max2"><c:value-of name="@name@" index="@index@" /></c:arg>
      </c:apply>
    </template>

    <template name="_between_" desc="The two comparisons of a closed range, for a guard">
      <param name="@min@" desc="Literal lower bound" />
      <param name="@max@" desc="Literal upper bound" />
      <param name="@desc@" desc="Description of the range"><text>Range</text></param>

      <c:gte><c:const value="@min@" desc="{@desc@}: lower bound" /></c:gte>
      <c:lte><c:const value="@max@" desc="{@desc@}: upper bound" /></c:lte>
    </template>
  </section>

  <section title="At each index">
    <template name="_quickMaxEach_" desc="The greater of two vectors at each matching index">
      <param name="@class@" desc="Classes that must match" />
      <param name="@generates@" desc="Name of the result" />
      <param name="@a@" desc="One vector" />
      <param name="@b@" desc="The other" />
      <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>

      <t:rate-each class="@class@" generates="@generates@" yields="@yields@" index="__k">
        <c:apply name="max">
          <c:arg name="max1"><c:value-of name="@a@" index="__k" /></c:arg>
          <c:arg name="max2"><c:value-of name="@b@" index="__k" /></c:arg>
        </c:apply>
      </t:rate-each>
    </template>

    <template name="_bump_" desc="Bring each element within bounds; needs vector/minmax">
      <param name="@percent@" desc="Literal minimum, as a percentage of the basis" />
      <param name="@value@" desc="Name of the basis" />
      <param name="@vindex@" desc="Index of the basis; by default that of the element"><text>k</text></param>
      <param name="@name@" desc="Name of the vector" />
      <param name="@generates@" desc="Name of the result" />
      <param name="@when@" desc="A vector; where it is 0 the element is left as it is" />
      <param name="@class@" desc="A vector; where it is 0 the result is 0" />
      <param name="@const@" desc="Literal minimum, in place of the percentage" />
      <param name="@maxpercent@" desc="Literal maximum, as a percentage of the basis" />

      <rate yields="_{@generates@}">
        <c:sum of="@name@" index="k" generates="@generates@" desc="{@name@}, within its bounds">
          <c:cases>
            <if name="@when@">
              <c:case>
                <c:when name="@when@" index="k"><c:eq><c:value-of name="#0" /></c:eq></c:when>
                <c:value-of name="@name@" index="k" />
              </c:case>
            </if>

            <if name="@class@">
              <c:case>
                <c:when name="@class@" index="k"><c:eq><c:value-of name="#0" /></c:eq></c:when>
                <c:value-of name="#0" />
              </c:case>
            </if>

            <if name="@maxpercent@">
              <c:case>
                <c:when name="@name@" index="k">
                  <c:gt>
                    <c:product>
                      <c:value-of name="@value@" index="@vindex@" />
                      <c:quotient><c:const value="@maxpercent@" desc="Maximum" /><c:value-of name="#100" /></c:quotient>
                    </c:product>
                  </c:gt>
                </c:when>
                <c:product>
                  <c:value-of name="@value@" index="@vindex@" />
                  <c:quotient><c:const value="@maxpercent@" desc="Maximum" /><c:value-of name="#100" /></c:quotient>
                </c:product>
              </c:case>
            </if>

            <c:otherwise>
              <t:maxreduce>
                <c:value-of name="@name@" index="k" />
                <if name="@const@"><c:const value="@const@" desc="Minimum" /></if>
                <unless name="@const@">
                  <if name="@percent@">
                    <c:product>
                      <c:value-of name="@value@" index="@vindex@" />
                      <c:quotient><c:const value="@percent@" desc="Minimum" /><c:value-of name="#100" /></c:quotient>
                    </c:product>
                  </if>
                </unless>
              </t:maxreduce>
            </c:otherwise>
          </c:cases>
        </c:sum>
      </rate>
    </template>
  </section>
</package>
