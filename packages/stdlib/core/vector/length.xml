<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:n="urn:unplugin-tame:native"
         title="Choosing by length">
  <import package="/rater/core/base" />
  <import package="/rater/core/numeric/common" export="true" />

  Falls back from one vector to the next, as from a narrow query to a wider one. A scalar has no
  elements, and is passed over.

  <template name="_first-nonempty_" desc="The first child that has elements, or the empty vector">
    <param name="@values@" desc="Vectors" />

    <n:call name="firstNonEmpty">
      <c:vector><param-copy name="@values@" /></c:vector>
    </n:call>
  </template>

  <function name="_first_nonempty" desc="The first vector in part of a list that has elements, or the empty vector">
    <param name="list" type="float" set="vector" desc="Vectors" />
    <param name="index" type="integer" desc="First position to try" />
    <param name="length" type="integer" desc="Position after the last to try" />

    <n:call name="firstNonEmptyBetween">
      <c:value-of name="list" />
      <c:value-of name="index" />
      <c:value-of name="length" />
    </n:call>
  </function>
</package>
