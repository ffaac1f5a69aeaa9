<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Questions">
  <import package="/rater/core/vector/cmatch" export="true" />

  A user interface gives each question a param that holds the answer, a class of the indexes where it
  is asked, and a class of those where it is answered. An answer counts only where it was asked for.

  <template name="_match-ui-applicable_" desc="Match where a question is asked">
    <param name="@on@" desc="The question" />
    <param name="@value@" desc="FALSE to match where it is not"><text /></param>
    <param name="@__asked@" desc="Class of the indexes where it is asked">
      <text>--vis-</text><param-value name="@on@" dash="true" />
    </param>

    <t:match-class name="@__asked@" value="@value@" />
  </template>

  <template name="_match-ui-set_" desc="Match where a question is asked and answered">
    <param name="@on@" desc="The question" />
    <param name="@value@" desc="FALSE to match where it is asked and not answered"><text /></param>
    <param name="@__answered@" desc="Class of the indexes where it is answered">
      <text>--set-</text><param-value name="@on@" dash="true" />
    </param>

    <all>
      <t:match-ui-applicable on="@on@" />
      <t:match-class name="@__answered@" value="@value@" />
    </all>
  </template>

  <inline-template>
    <for-each>
      <set op="eq" relation="equal to" />
      <set op="ne" relation="different from" />
      <set op="gt" relation="greater than" />
      <set op="gte" relation="at least" />
      <set op="lt" relation="less than" />
      <set op="lte" relation="at most" />
    </for-each>

    <template name="_match-ui-{@op@}_" desc="Match where a question is asked and its answer is {@relation@} a value">
      <param name="@on@" desc="The question" />
      <param name="@value@" desc="Name of the value" />

      <all>
        <t:match-ui-applicable on="@on@" />
        <match on="ui_q_{@on@}">
          <dyn-node name="c:{@op@}"><c:value-of name="@value@" /></dyn-node>
        </match>
      </all>
    </template>

    <template name="_match-extern-ui-{@op@}_" desc="As match-ui-{@op@}, for a question that is not imported">
      <param name="@on@" desc="The question" />
      <param name="@value@" desc="Name of the value" />
      <param name="@vis-dim@" desc="Dimension of the class of the indexes where it is asked"><text>2</text></param>
      <param name="@__asked@" desc="Automatic name of the value of that class">
        <text>__isvis</text><param-value name="@on@" rmunderscore="true" lower="true" />
      </param>

      <extern name="ui_q_{@on@}" type="param" dtype="integer" dim="1" />
      <extern name="@__asked@" type="cgen" dtype="boolean" dim="@vis-dim@" />

      <all>
        <match on="@__asked@" />
        <match on="ui_q_{@on@}">
          <dyn-node name="c:{@op@}"><c:value-of name="@value@" /></dyn-node>
        </match>
      </all>
    </template>
  </inline-template>
</package>
