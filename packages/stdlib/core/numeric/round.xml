<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Rounding">
  <import package="/rater/core/base" />

  Halves go towards positive infinity. Floor and ceiling first round to eight places, so a value that
  falls short of a half only by floating-point error still goes up.

  <section title="To the nearest">
    <function name="round" desc="Round to a whole number">
      <param name="roundval" type="float" desc="Value" />

      <c:floor>
        <c:sum><c:value-of name="roundval" /><c:value-of name="#0.5" /></c:sum>
      </c:floor>
    </function>

    <function name="round_real" desc="Round to a fraction of one">
      <param name="round_real_val" type="float" desc="Value" />
      <param name="round_real_n" type="float" desc="Parts in one: 100 rounds to hundredths" />

      <c:quotient>
        <c:apply name="round">
          <c:arg name="roundval">
            <c:product><c:value-of name="round_real_val" /><c:value-of name="round_real_n" /></c:product>
          </c:arg>
        </c:apply>
        <c:value-of name="round_real_n" />
      </c:quotient>
    </function>

    <function name="round_cents" desc="Round to two places">
      <param name="round_cents_val" type="float" desc="Value" />

      <c:apply name="round_real" round_real_val="round_cents_val" round_real_n="#100" />
    </function>

    <template name="_round_" desc="Round the sum of the body">
      <param name="@values@" desc="Terms" />
      <param name="@precision@" desc="Literal number of places; -2 rounds to hundreds"><text>0</text></param>

      <c:apply name="round_real">
        <c:arg name="round_real_val">
          <c:sum><param-copy name="@values@" /></c:sum>
        </c:arg>
        <c:arg name="round_real_n">
          <c:expt><c:value-of name="#10" /><c:const value="@precision@" desc="Decimal places" /></c:expt>
        </c:arg>
      </c:apply>
    </template>
  </section>

  <section title="To a multiple">
    <template name="_ceil-n_" desc="Round up to a multiple of a power of ten">
      <param name="@values@" desc="The value" />
      <param name="@digits@" desc="Literal number of zeros: 2 rounds up to hundreds" />

      <c:product>
        <c:ceil>
          <c:quotient>
            <param-copy name="@values@" />
            <c:expt><c:value-of name="#10" /><c:const value="@digits@" desc="Zeros" /></c:expt>
          </c:quotient>
        </c:ceil>
        <c:expt><c:value-of name="#10" /><c:const value="@digits@" desc="Zeros" /></c:expt>
      </c:product>
    </template>

    <template name="_let-round_" desc="Bind the multiples of a unit around a value">
      <param name="@values@" desc="Expression that sees the bindings" />
      <param name="@name@" desc="Name of the value" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@high@" desc="Name to bind to the multiple at or above it" />
      <param name="@low@" desc="Name to bind to the multiple at or below it" />
      <param name="@nearest@" desc="Name to bind to the nearest multiple" />
      <param name="@exp@" desc="Power of ten in the unit"><text>#0</text></param>
      <param name="@step@" desc="Factor of that power"><text>#1</text></param>

      <c:let>
        <c:values>
          <c:value name="__unit" type="float" desc="Distance between multiples">
            <c:product>
              <c:expt><c:value-of name="#10" /><c:value-of name="@exp@" /></c:expt>
              <c:value-of name="@step@" />
            </c:product>
          </c:value>
        </c:values>

        <c:let>
          <c:values>
            <if name="@high@">
              <c:value name="@high@" type="float" desc="Multiple at or above the value">
                <c:product>
                  <c:ceil>
                    <c:quotient><c:value-of name="@name@" index="@index@" /><c:value-of name="__unit" /></c:quotient>
                  </c:ceil>
                  <c:value-of name="__unit" />
                </c:product>
              </c:value>
            </if>

            <if name="@low@">
              <c:value name="@low@" type="float" desc="Multiple at or below the value">
                <c:product>
                  <c:floor>
                    <c:quotient><c:value-of name="@name@" index="@index@" /><c:value-of name="__unit" /></c:quotient>
                  </c:floor>
                  <c:value-of name="__unit" />
                </c:product>
              </c:value>
            </if>

            <if name="@nearest@">
              <c:value name="@nearest@" type="float" desc="Multiple nearest to the value">
                <c:product>
                  <c:apply name="round_real" round_real_n="#1">
                    <c:arg name="round_real_val">
                      <c:quotient><c:value-of name="@name@" index="@index@" /><c:value-of name="__unit" /></c:quotient>
                    </c:arg>
                  </c:apply>
                  <c:value-of name="__unit" />
                </c:product>
              </c:value>
            </if>
          </c:values>

          <param-copy name="@values@" />
        </c:let>
      </c:let>
    </template>
  </section>
</package>
