<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Matrices">
  <import package="/rater/core/base" />

  A matrix is a vector of rows, which need not have the same length.

  <template name="_rate-vector_" desc="The dot product of selections and rates in each matching row">
    <param name="@line@" desc="Classes that must match" />
    <param name="@class_set@" desc="Name of the matrix of selections" />
    <param name="@into@" desc="Name of the result" />
    <param name="@yields@" desc="Name of the total"><text>__</text><param-value name="@into@" /></param>
    <param name="@rate_matrix@" desc="Name of the matrix of rates">
      <text>rate_</text><param-value name="@line@" />
    </param>

    <t:rate-each class="@line@" generates="@into@" yields="@yields@" index="__k" __desc="Rate for {@line@}">
      <c:product dot="true">
        <c:value-of name="@class_set@" index="__k" />
        <c:value-of name="@rate_matrix@" index="__k" />
      </c:product>
    </t:rate-each>
  </template>

  <function name="mcol" desc="A column of a matrix, with 0 for each row that is too short">
    <param name="matrix" type="float" set="matrix" desc="The matrix" />
    <param name="col" type="integer" desc="Position of the column" />

    <n:call name="matrixColumn">
      <c:value-of name="matrix" />
      <c:value-of name="col" />
    </n:call>
  </function>
</package>
