<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Building lists">
  <import package="/rater/core/base" />
  <import package="/rater/core/numeric/common" export="true" />
  <import package="/rater/core/when" export="true" />

  The templates stand inside a function, and make it call itself once for each element of one of its
  params. They are a map and a filter in one.

  <template name="_cons-until-empty_" desc="The vector of the body's value for each element">
    <param name="@values@" desc="One expression" />
    <param name="@set@" desc="Param of the function that holds the elements" />
    <param name="@car@" desc="Name to bind to the current element"><text>__car</text></param>
    <param name="@cdr@" desc="Name to bind to the elements after it"><text>__cdr</text></param>
    <param name="@index@" desc="Param of the function that counts the elements"><text /></param>
    <param name="@base@" desc="Name of the result for no elements" />
    <param name="@glance@" desc="Name of a value; elements equal to it are skipped" />
    <param name="@only@" desc="Name of a value; elements that differ from it are skipped" />
    <param name="@merge@" desc="If not empty, the body gives vectors, which are joined last first"><text /></param>

    <c:let>
      <c:values>
        <c:value name="__left" type="integer" desc="Number of elements left">
          <c:length-of><c:value-of name="@set@" /></c:length-of>
        </c:value>
        <c:value name="__tail" type="float" set="vector" desc="Elements after the current one">
          <c:cdr><c:value-of name="@set@" /></c:cdr>
        </c:value>
      </c:values>

      <c:cases>
        <c:case>
          <c:when name="__left"><c:eq><c:value-of name="#0" /></c:eq></c:when>
          <if name="@base@"><c:value-of name="@base@" /></if>
          <unless name="@base@"><c:vector /></unless>
        </c:case>

        <c:otherwise>
          <c:let>
            <c:values>
              <c:value name="@car@" type="float" desc="Current element">
                <c:car><c:value-of name="@set@" /></c:car>
              </c:value>
              <c:value name="@cdr@" type="float" set="vector" desc="Elements after it">
                <c:value-of name="__tail" />
              </c:value>
              <c:value name="__rest" type="float" set="vector" desc="Result for those elements">
                <c:recurse>
                  <c:arg name="@set@"><c:value-of name="__tail" /></c:arg>
                  <unless name="@index@" eq="">
                    <c:arg name="@index@"><c:sum><c:value-of name="@index@" /><c:value-of name="#1" /></c:sum></c:arg>
                  </unless>
                </c:recurse>
              </c:value>
            </c:values>

            <c:cases>
              <if name="@glance@">
                <c:case>
                  <c:when name="@car@"><c:eq><c:value-of name="@glance@" /></c:eq></c:when>
                  <c:value-of name="__rest" />
                </c:case>
              </if>

              <if name="@only@">
                <c:case>
                  <c:when name="@car@"><c:ne><c:value-of name="@only@" /></c:ne></c:when>
                  <c:value-of name="__rest" />
                </c:case>
              </if>

              <c:otherwise>
                <if name="@merge@" eq="">
                  <c:cons>
                    <!-- A lone c:otherwise stands for its first child, so further children are dropped. -->
                    <c:cases><c:otherwise><param-copy name="@values@" /></c:otherwise></c:cases>
                    <c:value-of name="__rest" />
                  </c:cons>
                </if>
                <unless name="@merge@" eq="">
                  <c:apply name="vmerge" vector="__rest">
                    <c:arg name="onto"><param-copy name="@values@" /></c:arg>
                  </c:apply>
                </unless>
              </c:otherwise>
            </c:cases>
          </c:let>
        </c:otherwise>
      </c:cases>
    </c:let>
  </template>

  <template name="_merge-until-empty_" desc="The body's vector for each element, joined last first">
    <param name="@values@" desc="One expression" />
    <param name="@set@" desc="Param of the function that holds the elements" />
    <param name="@car@" desc="Name to bind to the current element" />
    <param name="@cdr@" desc="Name to bind to the elements after it" />
    <param name="@glance@" desc="Name of a value; elements equal to it are skipped" />
    <param name="@only@" desc="Name of a value; elements that differ from it are skipped" />

    <t:cons-until-empty merge="true" set="@set@" car="@car@" cdr="@cdr@" glance="@glance@" only="@only@">
      <param-copy name="@values@" />
    </t:cons-until-empty>
  </template>

  <function name="vmerge" desc="The elements of one vector, then those of another">
    <param name="vector" type="float" set="vector" desc="Elements that come first" />
    <param name="onto" type="float" set="vector" desc="Elements that follow" />

    <n:call name="concatenateVectors">
      <c:value-of name="vector" />
      <c:value-of name="onto" />
    </n:call>
  </function>
</package>
