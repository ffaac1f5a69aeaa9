<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Reading vectors">
  <import package="/rater/core/base" />

  An index that finds nothing gives 0.

  <section title="By position">
    <function name="vival" desc="An element of a vector">
      <param name="vector" type="float" set="vector" desc="The vector" />
      <param name="index" type="integer" desc="Position of the element" />

      <c:value-of name="vector" index="index" />
    </function>

    <function name="mival" desc="A cell of a matrix">
      <param name="matrix" type="float" set="matrix" desc="The matrix" />
      <param name="row" type="integer" desc="Row of the cell" />
      <param name="col" type="integer" desc="Its column" />

      <c:value-of name="matrix">
        <c:index><c:value-of name="row" /></c:index>
        <c:index><c:value-of name="col" /></c:index>
      </c:value-of>
    </function>

    <template name="_map-value_" desc="The element of a vector at the position that a value gives">
      <param name="@from@" desc="Name of the position" />
      <param name="@index@" desc="Its index"><text /></param>
      <param name="@using@" desc="Name of the vector" />

      <c:value-of name="@using@">
        <c:index><c:value-of name="@from@" index="@index@" /></c:index>
      </c:value-of>
    </template>

    <function name="mlookup" desc="A cell of a matrix whose row and column are themselves looked up">
      <param name="matrix" type="float" set="matrix" desc="The matrix" />
      <param name="rmap" type="integer" set="vector" desc="The row for each row key" />
      <param name="cmap" type="integer" set="vector" desc="The column for each column key" />
      <param name="rval" type="integer" desc="Row key" />
      <param name="cval" type="integer" desc="Column key" />

      <c:value-of name="matrix">
        <c:index><c:value-of name="rmap" index="rval" /></c:index>
        <c:index><c:value-of name="cmap" index="cval" /></c:index>
      </c:value-of>
    </function>
  </section>

  <section title="By value">
    <function name="first_index" desc="The first position of a value in a vector, or -1">
      <param name="vector" type="float" set="vector" desc="The vector" />
      <param name="value" type="float" desc="Value to find" />
      <param name="offset" type="integer" desc="Position to search from" />

      <n:call name="firstIndexOfValue">
        <c:value-of name="vector" />
        <c:value-of name="value" />
        <c:value-of name="offset" />
      </n:call>
    </function>
  </section>

  <section title="Making vectors">
    <template name="_repeat-value_" desc="Copy a vector, or evaluate the body, at each matching index">
      <param name="@values@" desc="What to evaluate, if there is no vector" />
      <param name="@class@" desc="Classes that must match" />
      <param name="@value@" desc="Name of the vector" />
      <param name="@generates@" desc="Name of the result" />
      <param name="@index@" desc="Name of the loop index"><text>__k</text></param>

      <if name="@index@" eq=""><error>the `index` of `t:repeat-value` cannot be empty</error></if>

      <t:rate-each class="@class@" generates="@generates@" index="@index@">
        <if name="@value@">
          <!-- A template cannot tell whether it has a body. As a surplus calculation, one draws a warning. -->
          <c:let>
            <c:values />
            <c:value-of name="@value@" index="@index@" />
            <param-copy name="@values@" />
          </c:let>
        </if>
        <unless name="@value@"><param-copy name="@values@" /></unless>
      </t:rate-each>
    </template>

    A constant cannot be empty, so the empty vector is a generator.

    <rate yields="__empty">
      <c:let>
        <c:values>
          <c:value name="none" type="float" set="vector" desc="No elements"><c:vector /></c:value>
        </c:values>
        <c:sum of="none" index="k" generates="__emptySet" desc="The empty vector"><c:value-of name="#0" /></c:sum>
      </c:let>
    </rate>
  </section>
</package>
