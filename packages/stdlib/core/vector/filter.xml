<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Filters">
  <import package="/rater/core/base" />

  <typedef name="CmpOp" desc="How a cell, on the left, is compared with a value">
    <enum type="integer">
      <item name="CMP_OP_EQ" value="1" desc="Equal to" />
      <item name="CMP_OP_LT" value="2" desc="Less than" />
      <item name="CMP_OP_LTE" value="3" desc="At most" />
      <item name="CMP_OP_GT" value="4" desc="Greater than" />
      <item name="CMP_OP_GTE" value="5" desc="At least" />
    </enum>
  </typedef>

  <section title="Elements of a vector">
    <function name="vfilter_lookup" desc="The elements of one vector at the places where another holds a value">
      <param name="vector_pred" type="float" set="vector" desc="Vector to search" />
      <param name="vector_src" type="float" set="vector" desc="Vector to take from" />
      <param name="value" type="float" desc="Value to find" />
      <param name="start_index" type="integer" desc="Added to each place before taking" />

      <n:call name="elementsWhereKeyIs">
        <c:value-of name="vector_src" />
        <c:value-of name="vector_pred" />
        <c:value-of name="value" />
        <c:value-of name="start_index" />
      </n:call>
    </function>

    <template name="_vfilter-mask_" desc="The elements that a mask keeps">
      <param name="@values@" desc="The elements, if no vector is named" />
      <param name="@name@" desc="Name of the vector" />
      <param name="@mask@" desc="Name of the mask; 0 drops an element" />

      <c:apply name="_vfilter_mask" mask="@mask@">
        <c:arg name="vector">
          <if name="@name@"><c:value-of name="@name@" /></if>
          <unless name="@name@"><c:vector><param-copy name="@values@" /></c:vector></unless>
        </c:arg>
      </c:apply>
    </template>

    <function name="_vfilter_mask" desc="The elements that a mask keeps">
      <param name="vector" type="float" set="vector" desc="The vector" />
      <param name="mask" type="boolean" set="vector" desc="The mask; 0 drops an element" />

      <n:call name="elementsInMask">
        <c:value-of name="vector" />
        <c:value-of name="mask" />
      </n:call>
    </function>
  </section>

  <section title="Rows of a matrix">
    <function name="mfilter" desc="The rows that one condition of a query selects">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="col" type="integer" desc="Column to compare" />
      <param name="vals" type="float" desc="A vector of values; the rows of the last come first" />
      <param name="seq" type="boolean" desc="Ignored" />
      <param name="op" type="integer" desc="A CmpOp" />

      <n:call name="filterRows">
        <c:value-of name="matrix" />
        <c:value-of name="col" />
        <c:value-of name="vals" />
        <c:value-of name="op" />
      </n:call>
    </function>

    <function name="mrange" desc="The rows of a range that pass a comparison">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="col" type="integer" desc="Column to compare" />
      <param name="val" type="float" desc="Value to compare with" />
      <param name="start" type="integer" desc="First row of the range" />
      <param name="end" type="integer" desc="Its last row" />
      <param name="seq" type="boolean" desc="TRUE if the column is sorted, so that the search may stop early" />
      <param name="op" type="integer" desc="A CmpOp" />

      <c:let>
        <c:values>
          <c:value name="found" type="integer" set="vector" desc="Indexes of the rows, last first">
            <c:apply name="mrange_accum" matrix="matrix" col="col" val="val"
                     start="start" end="end" seq="seq" op="op" />
          </c:value>
        </c:values>

        <c:apply name="_mextract_rows" matrix="matrix" indexes="found" i="#0">
          <c:arg name="length"><c:length-of><c:value-of name="found" /></c:length-of></c:arg>
        </c:apply>
      </c:let>
    </function>

    <function name="_mextract_rows" desc="The rows at some indexes, in reverse, followed by further rows">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="indexes" type="integer" set="vector" desc="Indexes of rows" />
      <param name="length" type="integer" desc="Position after the last index to use" />
      <param name="i" type="integer" desc="Position of the first index to use" />
      <param name="accum" type="float" set="matrix" desc="Rows to append" />
      <param name="__experimental_guided_tco" type="float" desc="Ignored" />

      <n:call name="concatenateVectors">
        <n:call name="rowsAtIndexesReversed">
          <c:value-of name="matrix" />
          <c:value-of name="indexes" />
          <c:value-of name="i" />
          <c:value-of name="length" />
        </n:call>
        <c:value-of name="accum" />
      </n:call>
    </function>

    <function name="mrange_accum" desc="The indexes of the rows of mrange, last first, followed by further indexes">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="col" type="integer" desc="Column to compare" />
      <param name="val" type="float" desc="Value to compare with" />
      <param name="start" type="integer" desc="First row of the range" />
      <param name="end" type="integer" desc="Its last row" />
      <param name="seq" type="boolean" desc="TRUE if the column is sorted, so that the search may stop early" />
      <param name="op" type="integer" desc="A CmpOp" />
      <param name="accum" type="integer" set="vector" desc="Indexes to append" />
      <param name="__experimental_guided_tco" type="float" desc="Ignored" />

      <n:call name="concatenateVectors">
        <n:call name="passingIndexesReversed">
          <c:value-of name="matrix" />
          <c:value-of name="col" />
          <c:value-of name="val" />
          <c:value-of name="start" />
          <c:value-of name="end" />
          <c:value-of name="seq" />
          <c:value-of name="op" />
        </n:call>
        <c:value-of name="accum" />
      </n:call>
    </function>
  </section>

  <section title="Optional values in a condition">
    <const name="TABLE_WHEN_MASK_VALUE" value="-0.0000001" type="float" desc="A value that conditions leave out" />

    <template name="_mask-unless_" desc="A value of a condition that counts only if a flag is set; needs when">
      <param name="@values@" desc="One expression" />
      <param name="@name@" desc="Name of the flag" />
      <param name="@index@" desc="Its index" />
      <param name="@desc@" desc="Label of the result"><text /></param>

      <c:cases label="@desc@">
        <c:case>
          <t:when-eq name="@name@" index="@index@" value="#0" />
          <c:value-of name="TABLE_WHEN_MASK_VALUE" />
        </c:case>
        <c:otherwise><param-copy name="@values@" /></c:otherwise>
      </c:cases>
    </template>
  </section>

  <section title="Searching a sorted column">
    Queries do not use these: they go by the cells, not by a claim that a column is sorted.

    <const name="MFILTER_BISECT_GAP_MAX" value="10" type="integer" desc="Widest range that is not worth halving" />

    <function name="bisect" desc="A row from which to scan a sorted column for a value">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="col" type="integer" desc="The column" />
      <param name="val" type="float" desc="Value to find" />
      <param name="start" type="integer" desc="First row of the range to search" />
      <param name="end" type="integer" desc="Its last row" />

      <c:let>
        <c:values>
          <c:value name="gap" type="integer" desc="Width of the range">
            <c:sum>
              <c:value-of name="end" />
              <c:product><c:value-of name="#-1" /><c:value-of name="start" /></c:product>
            </c:sum>
          </c:value>
        </c:values>

        <c:let>
          <c:values>
            <c:value name="middle" type="integer" desc="Row in the middle of the range">
              <c:sum>
                <c:value-of name="start" />
                <c:ceil><c:quotient><c:value-of name="gap" /><c:value-of name="#2" /></c:quotient></c:ceil>
              </c:sum>
            </c:value>
          </c:values>

          <c:let>
            <c:values>
              <c:value name="cell" type="float" desc="Cell of that row">
                <c:value-of name="matrix">
                  <c:index><c:value-of name="middle" /></c:index>
                  <c:index><c:value-of name="col" /></c:index>
                </c:value-of>
              </c:value>
            </c:values>

            <c:cases>
              <c:case>
                <c:when name="gap"><c:lte><c:value-of name="MFILTER_BISECT_GAP_MAX" /></c:lte></c:when>
                <c:value-of name="start" />
              </c:case>
              <c:case>
                <c:when name="cell"><c:lt><c:value-of name="val" /></c:lt></c:when>
                <c:recurse start="middle" />
              </c:case>
              <c:case>
                <c:when name="cell"><c:gt><c:value-of name="val" /></c:gt></c:when>
                <c:recurse end="middle" />
              </c:case>
              <c:otherwise><c:apply name="foremost" matrix="matrix" col="col" i="middle" /></c:otherwise>
            </c:cases>
          </c:let>
        </c:let>
      </c:let>
    </function>

    <function name="foremost" desc="The first row of a run of equal cells">
      <param name="matrix" type="float" set="matrix" desc="The rows" />
      <param name="col" type="integer" desc="The column" />
      <param name="i" type="integer" desc="A row of the run" />

      <n:call name="startOfEqualRun">
        <c:value-of name="matrix" />
        <c:value-of name="col" />
        <c:value-of name="i" />
      </n:call>
    </function>
  </section>
</package>
