<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Premiums and factors">
  <import package="/rater/core/base" />
  <import package="/rater/core/assert" export="true" />
  <import package="/rater/core/convention" export="true" />
  <import package="/rater/core/map" export="true" />
  <import package="/rater/core/numeric/round" export="true" />
  <import package="/rater/core/vector/cmatch" export="true" />

  Each template here is a rate-each that asserts its result to be plausible. Only the names that the
  application writes are checked: every element of the generator, and the total. An index that does
  not match holds 0, and is checked like any other.

  <section title="Premiums">
    <param name="assert_ignore_premium_zero" type="boolean" desc="Accept premiums of 0" />
    <param name="assert_ignore_premium_negative" type="boolean" desc="Accept negative premiums" />

    <template name="_premium_" desc="An amount of money at each matching index">
      <param name="@values@" desc="The calculation" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@no@" desc="Classes whose indexes are left out" />
      <param name="@sym@" desc="TeX symbol of the total"><text /></param>
      <param name="@gensym@" desc="TeX symbol of the generator" />
      <param name="@yields@" desc="Name of the total"><text /></param>
      <param name="@generates@" desc="Name of the generator"><text /></param>
      <param name="@index@" desc="Name of the loop index" />
      <param name="@round@" desc="dollar, cent, up or down; anything else does not round" />
      <param name="@desc@" desc="What the premium is for" />
      <param name="@allow-zero@" desc="If true, 0 is accepted" />
      <param name="@allow-negative@" desc="If true, negative amounts are accepted" />

      <unless name="@class@"><error>a premium needs a `class`</error></unless>
      <unless name="@index@"><error>a premium needs an `index`</error></unless>
      <unless name="@desc@">
        <error>the premium <param-value name="@generates@" /> <param-value name="@yields@" /> needs a `desc`</error>
      </unless>
      <if name="@generates@" eq="">
        <if name="@yields@" eq=""><error>a premium needs `generates` or `yields`</error></if>
      </if>

      <t:rate-each class="@class@" no="@no@" index="@index@" generates="@generates@" yields="@yields@"
                   gensym="@gensym@" __sym="@sym@" __desc="@desc@">
        <if name="@round@" eq="dollar">
          <c:apply name="round_real" round_real_n="#1">
            <c:arg name="round_real_val"><c:sum><param-copy name="@values@" /></c:sum></c:arg>
          </c:apply>
        </if>
        <if name="@round@" eq="cent">
          <c:apply name="round_cents">
            <c:arg name="round_cents_val"><param-copy name="@values@" /></c:arg>
          </c:apply>
        </if>
        <if name="@round@" eq="up"><c:ceil><param-copy name="@values@" /></c:ceil></if>
        <if name="@round@" eq="down"><c:floor><param-copy name="@values@" /></c:floor></if>

        <unless name="@round@" eq="dollar">
          <unless name="@round@" eq="cent">
            <unless name="@round@" eq="up">
              <unless name="@round@" eq="down"><param-copy name="@values@" /></unless>
            </unless>
          </unless>
        </unless>
      </t:rate-each>

      <unless name="@generates@" eq="">
        <unless name="@generates@" prefix="prem">
          <warning>the name of the premium `<param-value name="@generates@" />` should start with `prem`</warning>
        </unless>

        <unless name="@allow-zero@" eq="true">
          <t:assert failure="{@desc@} ({@generates@}) must not yield a value of 0 for any index">
            <any>
              <match on="assert_ignore_premium_zero" />
              <match on="@generates@"><c:ne><c:value-of name="#0" /></c:ne></match>
            </any>
          </t:assert>
        </unless>

        <unless name="@allow-negative@" eq="true">
          <t:assert failure="{@desc@} ({@generates@}) must not yield a negative value for any index">
            <any>
              <match on="assert_ignore_premium_negative" />
              <match on="@generates@"><c:gte><c:value-of name="#0" /></c:gte></match>
            </any>
          </t:assert>
        </unless>
      </unless>

      <unless name="@yields@" eq="">
        <unless name="@yields@" prefix="prem">
          <warning>the name of the premium `<param-value name="@yields@" />` should start with `prem`</warning>
        </unless>

        <unless name="@allow-zero@" eq="true">
          <t:assert failure="{@desc@} ({@yields@}) must not yield a value of 0">
            <any>
              <match on="assert_ignore_premium_zero" />
              <match on="@yields@"><c:ne><c:value-of name="#0" /></c:ne></match>
            </any>
          </t:assert>
        </unless>

        <unless name="@allow-negative@" eq="true">
          <t:assert failure="{@desc@} ({@yields@}) must not yield a negative value">
            <any>
              <match on="assert_ignore_premium_negative" />
              <match on="@yields@"><c:gte><c:value-of name="#0" /></c:gte></match>
            </any>
          </t:assert>
        </unless>
      </unless>
    </template>
  </section>

  <section title="Factors">
    A factor multiplies a premium. A credit is one that cannot raise it, and a debit one that cannot
    lower it.

    <template name="_factor_" desc="A multiplier at each matching index">
      <param name="@values@" desc="The calculation" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@generates@" desc="Name of the generator"><text /></param>
      <param name="@index@" desc="Name of the loop index" />
      <param name="@no@" desc="Classes whose indexes are left out" />
      <param name="@sym@" desc="TeX symbol of the total"><text /></param>
      <param name="@gensym@" desc="TeX symbol of the generator" />
      <param name="@yields@" desc="Name of the total"><text /></param>
      <param name="@desc@" desc="What the factor is for" />
      <param name="@allow-zero@" desc="If true, 0 is accepted" />
      <param name="@default@" desc="Literal, # number or scalar that replaces a result of 0"><text /></param>
      <param name="@allow-negative@" desc="If true, negative factors are accepted" />
      <param name="@_prefix@" desc="What the names should start with"><text>factor</text></param>

      <unless name="@class@"><error>a factor needs a `class`</error></unless>
      <unless name="@index@"><error>a factor needs an `index`</error></unless>
      <unless name="@desc@">
        <error>the factor <param-value name="@generates@" /> <param-value name="@yields@" /> needs a `desc`</error>
      </unless>
      <if name="@generates@" eq="">
        <if name="@yields@" eq=""><error>a factor needs `generates` or `yields`</error></if>
      </if>
      <if name="@default@" eq="#0">
        <error>a `default` of `#0` replaces nothing; to accept 0, write `allow-zero="true"`</error>
      </if>

      <t:rate-each class="@class@" no="@no@" index="@index@" generates="@generates@" yields="@yields@"
                   gensym="@gensym@" __sym="@sym@" __desc="@desc@">
        <if name="@default@" eq=""><param-copy name="@values@" /></if>

        <unless name="@default@" eq="">
          <c:let>
            <c:values>
              <c:value name="__factor" type="float" desc="Factor as calculated"><param-copy name="@values@" /></c:value>
            </c:values>

            <c:cases>
              <c:case>
                <c:when name="__factor"><c:eq><c:value-of name="#0" /></c:eq></c:when>

                <!-- In text order, # numbers come before "$", literals from there to ":", and names after that. -->
                <if name="@default@" lt="$"><c:value-of name="@default@" /></if>
                <if name="@default@" gte="$">
                  <if name="@default@" lt=":"><c:const value="@default@" desc="Default" /></if>
                </if>
                <if name="@default@" gte=":"><c:value-of name="@default@" /></if>
              </c:case>
              <c:otherwise><c:value-of name="__factor" /></c:otherwise>
            </c:cases>
          </c:let>
        </unless>
      </t:rate-each>

      <unless name="@generates@" eq="">
        <unless name="@generates@" prefix="@_prefix@">
          <if name="@_prefix@" eq="factor">
            <warning>the name `<param-value name="@generates@" />` should start with `factor`</warning>
          </if>
          <unless name="@_prefix@" eq="factor">
            <warning>
              the name `<param-value name="@generates@" />` should start with `<param-value name="@_prefix@" />`
            </warning>
          </unless>
        </unless>

        <unless name="@allow-zero@" eq="true">
          <unless name="@default@" prefix="#">
            <t:assert failure="{@generates@} must not yield a value of 0 for any index">
              <match on="@generates@"><c:ne><c:value-of name="#0" /></c:ne></match>
            </t:assert>
          </unless>
        </unless>

        <unless name="@allow-negative@" eq="true">
          <t:assert failure="{@generates@} must not yield a negative value for any index">
            <match on="@generates@"><c:gte><c:value-of name="#0" /></c:gte></match>
          </t:assert>
        </unless>
      </unless>

      <unless name="@yields@" eq="">
        <unless name="@yields@" prefix="@_prefix@">
          <if name="@_prefix@" eq="factor">
            <warning>the name `<param-value name="@yields@" />` should start with `factor`</warning>
          </if>
          <unless name="@_prefix@" eq="factor">
            <warning>
              the name `<param-value name="@yields@" />` should start with `<param-value name="@_prefix@" />`
            </warning>
          </unless>
        </unless>

        <unless name="@allow-zero@" eq="true">
          <unless name="@default@" prefix="#">
            <t:assert failure="{@yields@} must not yield a value of 0">
              <match on="@yields@"><c:ne><c:value-of name="#0" /></c:ne></match>
            </t:assert>
          </unless>
        </unless>

        <unless name="@allow-negative@" eq="true">
          <t:assert failure="{@yields@} must not yield a negative value">
            <match on="@yields@"><c:gte><c:value-of name="#0" /></c:gte></match>
          </t:assert>
        </unless>
      </unless>
    </template>

    <template name="_credit_" desc="A factor of at most 1">
      <param name="@values@" desc="The calculation" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@generates@" desc="Name of the generator"><text /></param>
      <param name="@index@" desc="Name of the loop index" />
      <param name="@no@" desc="Classes whose indexes are left out" />
      <param name="@sym@" desc="TeX symbol of the total" />
      <param name="@gensym@" desc="TeX symbol of the generator" />
      <param name="@yields@" desc="Name of the total"><text /></param>
      <param name="@default@" desc="Literal, # number or scalar that replaces a result of 0"><text /></param>
      <param name="@desc@" desc="What the credit is for" />
      <param name="@allow-zero@" desc="If true, 0 is accepted" />

      <t:factor _prefix="credit" class="@class@" no="@no@" index="@index@" generates="@generates@" yields="@yields@"
                default="@default@" allow-zero="@allow-zero@" desc="@desc@" sym="@sym@" gensym="@gensym@">
        <param-copy name="@values@" />
      </t:factor>

      <unless name="@generates@" eq="">
        <t:assert failure="{@generates@} is a credit but one or more of its values are greater than 1">
          <match on="@generates@"><c:lte><c:value-of name="#1" /></c:lte></match>
        </t:assert>
      </unless>

      <unless name="@yields@" eq="">
        <t:assert failure="{@yields@} is a credit but its value is greater than 1">
          <match on="@yields@"><c:lte><c:value-of name="#1" /></c:lte></match>
        </t:assert>
      </unless>
    </template>

    <template name="_debit_" desc="A factor of at least 1">
      <param name="@values@" desc="The calculation" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@generates@" desc="Name of the generator"><text /></param>
      <param name="@index@" desc="Name of the loop index" />
      <param name="@no@" desc="Classes whose indexes are left out" />
      <param name="@sym@" desc="TeX symbol of the total" />
      <param name="@gensym@" desc="TeX symbol of the generator" />
      <param name="@yields@" desc="Name of the total"><text /></param>
      <param name="@default@" desc="Literal, # number or scalar that replaces a result of 0"><text /></param>
      <param name="@desc@" desc="What the debit is for" />
      <param name="@allow-zero@" desc="If true, 0 is accepted" />

      <t:factor _prefix="debit" class="@class@" no="@no@" index="@index@" generates="@generates@" yields="@yields@"
                default="@default@" allow-zero="@allow-zero@" desc="@desc@" sym="@sym@" gensym="@gensym@">
        <param-copy name="@values@" />
      </t:factor>

      <unless name="@generates@" eq="">
        <t:assert failure="{@generates@} is a debit but one or more of its values are less than 1">
          <match on="@generates@"><c:gte><c:value-of name="#1" /></c:gte></match>
        </t:assert>
      </unless>

      <unless name="@yields@" eq="">
        <t:assert failure="{@yields@} is a debit but its value is less than 1">
          <match on="@yields@"><c:gte><c:value-of name="#1" /></c:gte></match>
        </t:assert>
      </unless>
    </template>
  </section>
</package>
