<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Dates">
  <import package="/rater/core/base" />
  <import package="/rater/core/assert" />

  A rater never reads the clock, so that a quote can be repeated. The caller supplies each of these,
  and any program that imports this package refuses a call without the timestamp.

  <param name="timestamp_current" type="integer" default="0" desc="Time of the quote, in Unix seconds" />
  <param name="timestamp_year" type="integer" default="0" desc="Year of the quote" />
  <param name="timestamp_month" type="integer" default="0" desc="Month of the quote, from 1" />
  <param name="timestamp_day" type="integer" default="0" desc="Day of the month of the quote, from 1" />

  <t:assert failure="Missing Unix timestamp for timestamp_current">
    <t:match-gt on="timestamp_current" value="#0" />
  </t:assert>

  <template name="_age-years_" desc="Turn years into ages; needs NEGATE">
    <param name="@generates@" desc="Name of the ages" />
    <param name="@yearset@" desc="Name of a vector of years, with 0 for none" />
    <param name="@sym@" desc="TeX symbol of the ages"><text /></param>
    <param name="@when@" desc="A vector; where it is 0 the year is not used" />
    <param name="@default@" desc="A vector of ages for where there is no year" />
    <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>

    <rate yields="@yields@">
      <c:sum of="@yearset@" index="__k" generates="@generates@" sym="@sym@" desc="Years since {@yearset@}">
        <c:cases>
          <c:case>
            <if name="@when@">
              <c:when name="@when@" index="__k"><c:ne><c:value-of name="#0" /></c:ne></c:when>
            </if>
            <c:when name="@yearset@" index="__k"><c:gt><c:value-of name="#0" /></c:gt></c:when>

            <c:sum>
              <c:value-of name="timestamp_year" />
              <c:product><c:value-of name="NEGATE" /><c:value-of name="@yearset@" index="__k" /></c:product>
            </c:sum>
          </c:case>

          <if name="@default@">
            <c:otherwise><c:value-of name="@default@" index="__k" /></c:otherwise>
          </if>
        </c:cases>
      </c:sum>
    </rate>
  </template>
</package>
