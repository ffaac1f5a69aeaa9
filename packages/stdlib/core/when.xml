<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Guards">
  One template for each comparison, to write a guard on a single line.

  <inline-template>
    <for-each>
      <set op="eq" relation="equal to" />
      <set op="ne" relation="different from" />
      <set op="gt" relation="greater than" />
      <set op="gte" relation="at least" />
      <set op="lt" relation="less than" />
      <set op="lte" relation="at most" />
    </for-each>

    <template name="_when-{@op@}_" desc="Guard: one value is {@relation@} another">
      <param name="@name@" desc="Left side" />
      <param name="@index@" desc="Index of the left side"><text /></param>
      <param name="@const@" desc="Refused; write a # literal as the value" />
      <param name="@value@" desc="Right side" />
      <param name="@value_index@" desc="Index of the right side"><text /></param>

      <if name="@const@">
        <error>`const` is not supported here; write `value="#<param-value name="@const@" />"`</error>
      </if>

      <c:when name="@name@" index="@index@">
        <dyn-node name="c:{@op@}"><c:value-of name="@value@" index="@value_index@" /></dyn-node>
      </c:when>
    </template>
  </inline-template>
</package>
