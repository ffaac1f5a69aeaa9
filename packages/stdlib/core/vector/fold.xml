<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Folding and unfolding">
  <import package="/rater/core/vector/filter" export="true" />

  Between a matrix and a vector: folding adds up each row, and unfolding deals elements out to rows.

  <template name="_fold-matrix_" desc="The sum of each matching row of a matrix">
    <param name="@name@" desc="Name of the matrix" />
    <param name="@class@" desc="Classes that must match" />
    <param name="@generates@" desc="Name of the sums" />
    <param name="@yields@" desc="Name of their total"><text>_</text><param-value name="@generates@" /></param>

    <t:rate-each class="@class@" generates="@generates@" yields="@yields@" index="__k" __desc="Row sums of {@name@}">
      <c:let>
        <c:values>
          <c:value name="__row" type="float" set="vector" desc="Row to add up">
            <c:value-of name="@name@"><c:index><c:value-of name="__k" /></c:index></c:value-of>
          </c:value>
        </c:values>

        <c:sum of="__row" index="__j"><c:value-of name="__row" index="__j" /></c:sum>
      </c:let>
    </t:rate-each>
  </template>

  <template name="_unfold-vector-grouped_" desc="Deal the elements of a vector out to the rows of a matrix">
    <param name="@class@" desc="A class; it has an index for each row, and rows where it is 0 stay empty" />
    <param name="@src@" desc="Name of the vector" />
    <param name="@grouping@" desc="Name of a vector with the row of each element" />
    <param name="@generates@" desc="Name of the matrix" />
    <param name="@desc@" desc="Its description">
      <param-value name="@src@" /><text>, grouped by </text><param-value name="@grouping@" />
    </param>
    <param name="@lengthv@" desc="Name of a vector, in place of the class">
      <param-class-to-yields name="@class@" />
    </param>

    <rate yields="_{@generates@}">
      <c:sum of="@lengthv@" index="__k" generates="@generates@" dim="matrix" desc="@desc@">
        <c:cases>
          <c:case>
            <c:when name="@lengthv@" index="__k"><c:gt><c:value-of name="#0" /></c:gt></c:when>
            <c:apply name="vfilter_lookup" vector_pred="@grouping@" vector_src="@src@" value="__k" start_index="#0" />
          </c:case>
          <c:otherwise><c:vector /></c:otherwise>
        </c:cases>
      </c:sum>
    </rate>
  </template>
</package>
