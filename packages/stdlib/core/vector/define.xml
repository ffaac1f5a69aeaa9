<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Naming vectors">
  A rate is a scalar, so a calculated vector can be given a name only by generating it again, element
  by element. That rounds each to eight places.

  <template name="_define-vector_" desc="Name the vector that the body gives">
    <param name="@values@" desc="One expression" />
    <param name="@generates@" desc="Name of the vector" />
    <param name="@desc@" desc="Its description" />

    <rate yields="_{@generates@}">
      <c:let>
        <c:values>
          <c:value name="__vector" type="float" set="vector" desc="@desc@"><param-copy name="@values@" /></c:value>
        </c:values>

        <c:sum of="__vector" index="__k" generates="@generates@" desc="@desc@">
          <c:value-of name="__vector" index="__k" />
        </c:sum>
      </c:let>
    </rate>
  </template>
</package>
