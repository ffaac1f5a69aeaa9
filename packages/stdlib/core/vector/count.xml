<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Counting">
  <import package="/rater/core/base" />

  <function name="length" desc="The number of elements of a vector">
    <param name="count_set" type="float" set="vector" desc="The vector" />

    <c:length-of><c:value-of name="count_set" /></c:length-of>
  </function>

  The sum of a vector of flags is less than its length plus one, so their quotient rounds up to 0 or 1.
  Elements above 1 can give more.

  <function name="hasany" desc="1 if any flag of a vector is set, else 0">
    <param name="any_set" type="boolean" set="vector" desc="The flags" />

    <c:ceil>
      <c:quotient>
        <c:sum of="any_set" index="k"><c:value-of name="any_set" index="k" /></c:sum>
        <c:sum>
          <c:length-of><c:value-of name="any_set" /></c:length-of>
          <c:value-of name="#1" />
        </c:sum>
      </c:quotient>
    </c:ceil>
  </function>
</package>
