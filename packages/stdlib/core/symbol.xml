<package xmlns="http://www.lovullo.com/rater"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Symbol tests">
  Keeps or drops code by what is defined. The test sees the imports and what the package writes out,
  but not what other templates define in the same package.

  <template name="_if-symbol_" desc="Keep the body if a symbol exists, or has a given kind or dimension">
    <param name="@values@" desc="What to keep" />
    <param name="@name@" desc="Name of the symbol; that of a class starts with :class:" />
    <param name="@type@" desc="Kind that it must have; empty if it must not exist" />
    <param name="@dim@" desc="Dimension that it must have, if no kind is given" />
    <param name="@__type@" desc="Its kind"><param-sym-value name="@name@" value="type" ignore-missing="true" /></param>
    <param name="@__dim@" desc="Its dimension">
      <param-sym-value name="@name@" value="dim" ignore-missing="true" />
    </param>

    <if name="@type@">
      <if name="@__type@" eq="@type@"><param-copy name="@values@" /></if>
    </if>

    <unless name="@type@">
      <if name="@dim@">
        <if name="@__dim@" eq="@dim@"><param-copy name="@values@" /></if>
      </if>
      <unless name="@dim@">
        <unless name="@__type@" eq=""><param-copy name="@values@" /></unless>
      </unless>
    </unless>
  </template>

  <template name="_if-defined_" desc="Keep the body if a symbol exists">
    <param name="@values@" desc="What to keep" />
    <param name="@name@" desc="Name of the symbol; that of a class starts with :class:" />

    <t:if-symbol name="@name@"><param-copy name="@values@" /></t:if-symbol>
  </template>
</package>
