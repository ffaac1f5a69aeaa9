<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Interpolation">
  <import package="/rater/core/base" />

  Straight lines between known values. A value that is missing counts as 0: nothing is clamped or
  extrapolated. The templates bind only hidden names, so their arguments mean what they mean to the caller.

  <section title="Between two values">
    <template name="_interpolate_" desc="Interpolate between the values at two bounds; needs numeric/common">
      <param name="@values@" desc="One expression: a vector of the two values" />
      <param name="@low@" desc="Name of the lower bound" />
      <param name="@high@" desc="Name of the upper bound" />
      <param name="@actual@" desc="Name of the point between them" />
      <param name="@ordered@" desc="If true, the first value is that at the lower bound; otherwise the lesser is" />

      <c:let>
        <c:values>
          <c:value name="__pair" type="float" set="vector" desc="Values at the bounds">
            <param-copy name="@values@" />
          </c:value>
        </c:values>

        <n:call name="interpolatePair">
          <if name="@ordered@" eq="true"><c:value-of name="__pair" /></if>
          <unless name="@ordered@" eq="true">
            <n:call name="risingPair"><c:value-of name="__pair" /></n:call>
          </unless>
          <c:value-of name="@low@" />
          <c:sum label="Distance between the bounds">
            <c:value-of name="@high@" />
            <t:negate><c:value-of name="@low@" /></t:negate>
          </c:sum>
          <c:value-of name="@actual@" />
        </n:call>
      </c:let>
    </template>
  </section>

  <section title="Between two rows of a table">
    Only the two multiples of the step around the point are looked up, and exactly. This needs
    vector/table and numeric/round, and numeric/minmax if there is a greatest key.

    <template name="_interpolate-query-field_" desc="Interpolate a column of a table whose keys are evenly spaced">
      <param name="@table@" desc="The table" />
      <param name="@field@" desc="Column of the values" />
      <param name="@key@" desc="Column of the keys" />
      <param name="@step@" desc="Name of the distance between keys" />
      <param name="@values@" desc="Further conditions; they see lookup, low and high" />
      <param name="@actual@" desc="Name of the point" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@table_max@" desc="Name of the greatest key; a greater point is looked up there" />
      <param name="@step_factor@" desc="Name of what to add for each step beyond that key" />
      <param name="@step_factor_index@" desc="Its index"><text /></param>
      <param name="@__table@" desc="Constant of the table">
        <param-value name="@table@" snake="true" upper="true" /><text>_RATE_TABLE</text>
      </param>
      <param name="@__key@" desc="The key, in a constant"><param-value name="@key@" snake="true" upper="true" /></param>
      <param name="@__field@" desc="The field, in a constant">
        <param-value name="@field@" snake="true" upper="true" />
      </param>

      <if name="@table_max@">
        <unless name="@index@" eq="">
          <error>
            `table_max` cannot be used with `index`;
            bind the element of `<param-value name="@actual@" />` with `c:let`, and give that as `actual`
          </error>
        </unless>
      </if>

      <c:let>
        <c:values>
          <c:value name="__lookup" type="float" desc="Point to look up">
            <if name="@table_max@"><c:apply name="min" min1="@table_max@" min2="@actual@" /></if>
            <unless name="@table_max@"><c:value-of name="@actual@" index="@index@" /></unless>
          </c:value>
        </c:values>

        <c:sum>
          <t:let-round name="__lookup" step="@step@" low="low" high="high">
            <c:let>
              <c:values>
                <c:value name="lookup" type="float" desc="Point to look up"><c:value-of name="__lookup" /></c:value>
              </c:values>

              <n:call name="interpolateRows">
                <t:query-row table="@table@">
                  <t:where-eq field="@key@">
                    <c:value-of name="low" />
                    <c:value-of name="high" />
                  </t:where-eq>
                  <param-copy name="@values@" />
                </t:query-row>
                <c:value-of name="{@__table@}_{@__key@}" />
                <c:value-of name="{@__table@}_{@__field@}" />
                <c:value-of name="@step@" />
                <c:value-of name="low" />
                <c:value-of name="high" />
                <c:value-of name="lookup" />
              </n:call>
            </c:let>
          </t:let-round>

          <if name="@step_factor@">
            <c:product label="Charge for the steps beyond the table">
              <c:value-of name="@step_factor@" index="@step_factor_index@" />
              <c:quotient>
                <c:sum>
                  <c:value-of name="@actual@" index="@index@" />
                  <c:product><c:value-of name="#-1" /><c:value-of name="__lookup" /></c:product>
                </c:sum>
                <c:value-of name="@step@" />
              </c:quotient>
            </c:product>
          </if>
        </c:sum>
      </c:let>
    </template>
  </section>

  <section title="Along a vector">
    Here the elements of a vector are the values at evenly spaced points.

    <function name="vecpos" desc="The position of a point, as a fractional index">
      <param name="step" type="float" desc="Distance between the points of two elements" />
      <param name="skip" type="float" desc="Point of the first element" />
      <param name="value" type="float" desc="The point" />

      <c:quotient>
        <c:sum>
          <c:value-of name="value" />
          <c:product><c:value-of name="#-1" /><c:value-of name="skip" /></c:product>
        </c:sum>
        <c:value-of name="step" />
      </c:quotient>
    </function>

    <function name="vecstep" desc="The value at a point">
      <param name="set" type="float" set="vector" desc="The known values" />
      <param name="step" type="float" desc="Distance between the points of two elements" />
      <param name="skip" type="float" desc="Point of the first element" />
      <param name="value" type="float" desc="The point" />

      <c:apply name="vecstepi" set="set">
        <c:arg name="pos"><c:apply name="vecpos" step="step" skip="skip" value="value" /></c:arg>
      </c:apply>
    </function>

    <function name="vecstepi" desc="The value at a fractional index">
      <param name="set" type="float" set="vector" desc="The known values" />
      <param name="pos" type="float" desc="The index" />

      <n:call name="interpolateAtIndex">
        <c:value-of name="set" />
        <c:value-of name="pos" />
      </n:call>
    </function>
  </section>
</package>
