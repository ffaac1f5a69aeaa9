<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:n="urn:unplugin-tame:native"
         title="Vector arithmetic">
  <import package="/rater/core/base" />

  Operations go element by element. The first operand gives the length, and the second reads as 0
  past its end.

  <section title="Sums">
    <template name="_vadd_" desc="Add two vectors">
      <param name="@a@" desc="First vector" />
      <param name="@b@" desc="Second vector" />
      <param name="@into@" desc="Name of the result" />
      <param name="@yields@" desc="Name of its total"><text>__</text><param-value name="@into@" /></param>
      <param name="@gendesc@" desc="Description of the result">
        <param-value name="@a@" /><text> plus </text><param-value name="@b@" />
      </param>
      <param name="@sym@" desc="TeX symbol of the result"><text /></param>

      <rate yields="@yields@">
        <c:sum of="@a@" index="__k" generates="@into@" desc="@gendesc@" sym="@sym@">
          <c:value-of name="@a@" index="__k" />
          <c:value-of name="@b@" index="__k" />
        </c:sum>
      </rate>
    </template>

    <template name="_vsum_" desc="Add up the elements of a vector">
      <param name="@of@" desc="The vector" />
      <param name="@yields@" desc="Name of the total" />

      <rate yields="@yields@">
        <c:sum of="@of@" index="__k"><c:value-of name="@of@" index="__k" /></c:sum>
      </rate>
    </template>
  </section>

  <section title="Products">
    <template name="_vproduct_" desc="Multiply two vectors">
      <param name="@vector_a@" desc="First vector" />
      <param name="@vector_b@" desc="Second vector" />

      <c:apply name="_vproduct" vector_a="@vector_a@" vector_b="@vector_b@" k="#0" />
    </template>

    <function name="_vproduct" desc="Multiply two vectors, element by element">
      <param name="vector_a" type="float" set="vector" desc="First vector" />
      <param name="vector_b" type="float" set="vector" desc="Second vector" />
      <param name="k" type="integer" desc="Where to start in the second" />

      <n:call name="multiplyElements">
        <c:value-of name="vector_a" />
        <c:value-of name="vector_b" />
        <c:value-of name="k" />
      </n:call>
    </function>

    <template name="_mproduct_" desc="Multiply two matrices, cell by cell">
      <param name="@matrix_a@" desc="First matrix" />
      <param name="@matrix_b@" desc="Second matrix" />

      <c:apply name="_mproduct" matrix_a="@matrix_a@" matrix_b="@matrix_b@" k="#0" />
    </template>

    <function name="_mproduct" desc="Multiply two matrices, cell by cell">
      <param name="matrix_a" type="float" set="matrix" desc="First matrix" />
      <param name="matrix_b" type="float" set="matrix" desc="Second matrix" />
      <param name="k" type="integer" desc="Row at which to start in the second" />

      <n:call name="multiplyCells">
        <c:value-of name="matrix_a" />
        <c:value-of name="matrix_b" />
        <c:value-of name="k" />
      </n:call>
    </function>
  </section>
</package>
