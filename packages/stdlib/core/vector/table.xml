<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Tables">
  <import package="/rater/core/base" />
  <import package="/rater/core/numeric/common" export="true" />
  <import package="/rater/core/when" export="true" />
  <import package="/rater/core/vector/common" export="true" />
  <import package="/rater/core/vector/filter" export="true" />
  <import package="/rater/core/vector/matrix" export="true" />

  A table is only constants: a matrix of its rows, and for each column its position and whether it is
  sorted. Their names are those of the table and the column in upper case, with underscores for dashes.

  <section title="Defining a table">
    <template name="_create-table_" desc="A table of the columns and rows in the body">
      <param name="@name@" desc="Name of the table" />
      <param name="@values@" desc="Columns and rows, in any order" />
      <param name="@desc@" desc="Its description"><text>Table </text><param-value name="@name@" /></param>
      <param name="@__table@" desc="Its constant">
        <param-value name="@name@" snake="true" upper="true" /><text>_RATE_TABLE</text>
      </param>

      <unless name="@name@"><error>a table needs a `name`</error></unless>

      <param-copy name="@values@">
        <param-meta name="create-table-constant" value="@__table@" />
        <param-meta name="create-table-desc" value="@desc@" />
      </param-copy>
    </template>

    <template name="_table-column_" desc="A column of the table">
      <param name="@name@" desc="Name of the column" />
      <param name="@index@" desc="Literal position, from 0" />
      <param name="@desc@" desc="Its description">
        <text>Position of the column </text><param-value name="@name@" />
      </param>
      <param name="@seq@" desc="If true, the column claims to be sorted" />
      <param name="@__table@" desc="Constant of the table"><param-inherit meta="create-table-constant" /></param>
      <param name="@__column@" desc="The name, in a constant">
        <param-value name="@name@" snake="true" upper="true" />
      </param>

      <if name="@__table@" eq=""><error>`t:table-column` must stand inside a `t:create-table`</error></if>
      <unless name="@name@"><error>a column needs a `name`</error></unless>

      <const name="{@__table@}_{@__column@}" value="@index@" type="integer" desc="@desc@" />
      <if name="@seq@" eq="true">
        <const name="{@__table@}_{@__column@}_IS_SEQ" value="1" type="integer" desc="Whether {@name@} is sorted" />
      </if>
      <unless name="@seq@" eq="true">
        <const name="{@__table@}_{@__column@}_IS_SEQ" value="0" type="integer" desc="Whether {@name@} is sorted" />
      </unless>
    </template>

    <template name="_table-rows_" desc="The rows of the table">
      <param name="@values@" desc="Rows, if there is no data" />
      <param name="@data@" desc="Rows as text: commas between cells, semicolons between rows" />
      <param name="@__table@" desc="Constant of the table"><param-inherit meta="create-table-constant" /></param>
      <param name="@__desc@" desc="Its description"><param-inherit meta="create-table-desc" /></param>

      <if name="@__table@" eq=""><error>`t:table-rows` must stand inside a `t:create-table`</error></if>

      <if name="@data@">
        <!-- An empty attribute would be removed, and leave the constant without content. -->
        <if name="@data@" eq=""><const name="@__table@" type="float" values=";" desc="@__desc@" /></if>
        <unless name="@data@" eq=""><const name="@__table@" type="float" values="@data@" desc="@__desc@" /></unless>
      </if>
      <unless name="@data@">
        <const name="@__table@" type="float" desc="@__desc@"><param-copy name="@values@" /></const>
      </unless>
    </template>

    <template name="_table-row_" desc="One row">
      <param name="@values@" desc="Cells" />

      <set desc="Row">
        <param-copy name="@values@" />
      </set>
    </template>

    <template name="_table-value_" desc="One cell">
      <param name="@const@" desc="Literal value" />

      <item value="@const@" desc="Cell" />
    </template>
  </section>

  <section title="Queries">
    Conditions apply in written order, each to the rows that the one before it left. The compiler can
    answer a query from an index only while its operands are the table, a literal vector of literal
    conditions, and the column, so nothing may be put between them.

    <template name="_query-first-field_" desc="A cell of the first selected row, or 0">
      <param name="@table@" desc="The table" />
      <param name="@values@" desc="Conditions" />
      <param name="@field@" desc="The column" />
      <param name="@name@" desc="Name of a column position, in place of the column">
        <param-value name="@table@" snake="true" upper="true" />
        <text>_RATE_TABLE_</text>
        <param-value name="@field@" snake="true" upper="true" />
      </param>
      <param name="@index@" desc="Index of that position"><text /></param>
      <param name="@__table@" desc="Constant of the table">
        <param-value name="@table@" snake="true" upper="true" /><text>_RATE_TABLE</text>
      </param>

      <unless name="@table@"><error>a query needs a `table`</error></unless>

      <n:call name="queryFirstField">
        <c:value-of name="@__table@" />
        <c:vector>
          <param-copy name="@values@"><param-meta name="query-matrix" value="@__table@" /></param-copy>
        </c:vector>
        <c:value-of name="@name@" index="@index@" />
      </n:call>
    </template>

    <template name="_query-field_" desc="A cell of each selected row">
      <param name="@table@" desc="The table" />
      <param name="@values@" desc="Conditions" />
      <param name="@field@" desc="The column" />
      <param name="@index@" desc="Index of the named position"><text /></param>
      <param name="@name@" desc="Name of a column position, in place of the column">
        <param-value name="@table@" snake="true" upper="true" />
        <text>_RATE_TABLE_</text>
        <param-value name="@field@" snake="true" upper="true" />
      </param>
      <param name="@__table@" desc="Constant of the table">
        <param-value name="@table@" snake="true" upper="true" /><text>_RATE_TABLE</text>
      </param>

      <unless name="@table@"><error>a query needs a `table`</error></unless>

      <n:call name="queryField">
        <c:value-of name="@__table@" />
        <c:vector>
          <param-copy name="@values@"><param-meta name="query-matrix" value="@__table@" /></param-copy>
        </c:vector>
        <c:value-of name="@name@" index="@index@" />
      </n:call>
    </template>

    <template name="_query-row_" desc="The selected rows">
      <param name="@table@" desc="The table" />
      <param name="@values@" desc="Conditions" />
      <param name="@matrix@" desc="Name of any matrix, in place of the table">
        <param-value name="@table@" snake="true" upper="true" /><text>_RATE_TABLE</text>
      </param>

      <n:call name="queryRows">
        <c:value-of name="@matrix@" />
        <c:vector>
          <param-copy name="@values@"><param-meta name="query-matrix" value="@matrix@" /></param-copy>
        </c:vector>
      </n:call>
    </template>

    <function name="_mquery" desc="The rows that the first conditions of a list select">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="criteria" type="float" set="matrix" desc="Conditions" />
      <param name="i" type="integer" desc="Index of the last condition to apply" />

      <n:call name="queryUpTo">
        <c:value-of name="matrix" />
        <c:value-of name="criteria" />
        <c:value-of name="i" />
      </n:call>
    </function>
  </section>

  <section title="Conditions">
    A condition is the vector of a column, its values, a claim that the column is sorted, and an
    operator. The claim never changes a result. Of several values, the rows of the last come first.

    <template name="_where_" desc="A condition with any operator">
      <param name="@id@" desc="Literal column position, if there is neither name nor field" />
      <param name="@values@" desc="Values to compare the cells with" />
      <param name="@sequential@" desc="1 to claim that the column is sorted, or 0" />
      <param name="@field@" desc="The column" />
      <param name="@name@" desc="Name of a column position, in place of the column" />
      <param name="@seqvar@" desc="Name of the claim that the field is sorted">
        <param-inherit meta="query-matrix" />
        <text>_</text><param-value name="@field@" snake="true" upper="true" /><text>_IS_SEQ</text>
      </param>
      <param name="@op@" desc="Name of a CmpOp"><text>CMP_OP_EQ</text></param>
      <param name="@__column@" desc="Constant of the field">
        <param-inherit meta="query-matrix" /><text>_</text><param-value name="@field@" snake="true" upper="true" />
      </param>

      <c:vector>
        <if name="@name@"><c:value-of name="@name@" /></if>
        <unless name="@name@">
          <if name="@field@"><c:value-of name="@__column@" /></if>
          <unless name="@field@">
            <if name="@id@"><c:const value="@id@" desc="Column" /></if>
            <unless name="@id@"><error>a condition needs a `field`, a `name` or an `id`</error></unless>
          </unless>
        </unless>

        <c:vector><param-copy name="@values@" /></c:vector>

        <if name="@sequential@"><c:const value="@sequential@" desc="Whether the column is sorted" /></if>
        <unless name="@sequential@">
          <if name="@field@"><c:value-of name="@seqvar@" /></if>
          <unless name="@field@"><c:value-of name="#0" /></unless>
        </unless>

        <c:value-of name="@op@" />
      </c:vector>
    </template>

    <template name="_when_" desc="Deprecated name of an equality condition">
      <param name="@values@" desc="Values to compare the cells with" />
      <param name="@id@" desc="Literal column position, if there is neither name nor field" />
      <param name="@sequential@" desc="1 to claim that the column is sorted, or 0" />
      <param name="@field@" desc="The column" />
      <param name="@name@" desc="Name of a column position, in place of the column" />
      <param name="@seqvar@" desc="Name of the claim that the field is sorted" />
      <param name="@op@" desc="Accepted and ignored" />

      <warning>`t:when` is deprecated; write `t:where-eq`</warning>

      <t:where id="@id@" field="@field@" name="@name@" sequential="@sequential@" seqvar="@seqvar@">
        <param-copy name="@values@" />
      </t:where>
    </template>

    The conditions with a fixed operator build the vector themselves, as a large program applies them
    many thousands of times.

    <inline-template>
      <for-each>
        <set suffix="eq" op="CMP_OP_EQ" relation="equal to" />
        <set suffix="lt" op="CMP_OP_LT" relation="less than" />
        <set suffix="lte" op="CMP_OP_LTE" relation="at most" />
        <set suffix="gt" op="CMP_OP_GT" relation="greater than" />
        <set suffix="gte" op="CMP_OP_GTE" relation="at least" />
      </for-each>

      <template name="_where-{@suffix@}_" desc="A condition: the cell is {@relation@} a value">
        <param name="@values@" desc="Values to compare the cells with" />
        <param name="@id@" desc="Literal column position, if there is neither name nor field" />
        <param name="@field@" desc="The column" />
        <param name="@name@" desc="Name of a column position, in place of the column" />
        <param name="@seqvar@" desc="Name of the claim that the field is sorted">
          <param-inherit meta="query-matrix" />
          <text>_</text><param-value name="@field@" snake="true" upper="true" /><text>_IS_SEQ</text>
        </param>
        <param name="@__column@" desc="Constant of the field">
          <param-inherit meta="query-matrix" /><text>_</text><param-value name="@field@" snake="true" upper="true" />
        </param>

        <c:vector>
          <if name="@name@"><c:value-of name="@name@" /></if>
          <unless name="@name@">
            <if name="@field@"><c:value-of name="@__column@" /></if>
            <unless name="@field@">
              <if name="@id@"><c:const value="@id@" desc="Column" /></if>
              <unless name="@id@"><error>a condition needs a `field`, a `name` or an `id`</error></unless>
            </unless>
          </unless>

          <!-- The barrier keeps the copy for the generated template. -->
          <c:vector><expand-barrier><param-copy name="@values@" /></expand-barrier></c:vector>

          <if name="@field@"><c:value-of name="@seqvar@" /></if>
          <unless name="@field@"><c:value-of name="#0" /></unless>

          <c:value-of name="@op@" />
        </c:vector>
      </template>
    </inline-template>
  </section>
</package>
