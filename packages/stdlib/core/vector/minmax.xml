<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         xmlns:n="urn:unplugin-tame:native"
         title="Least and greatest elements">
  <import package="/rater/core/base" />

  Of no elements, both the least and the greatest are 0.

  <section title="Least">
    <template name="_minreduce_" desc="The least of the children">
      <param name="@values@" desc="Values to compare" />
      <param name="@isvector@" desc="If true, the body is one vector, whose elements are compared" />
      <param name="@label@" desc="Label of the values"><text /></param>

      <n:call name="leastElement">
        <if name="@isvector@" eq="true">
          <!-- A lone c:otherwise stands for its first child, so further children are dropped. -->
          <c:cases label="@label@"><c:otherwise><param-copy name="@values@" /></c:otherwise></c:cases>
        </if>
        <unless name="@isvector@" eq="true">
          <c:vector label="@label@"><param-copy name="@values@" /></c:vector>
        </unless>
      </n:call>
    </template>

    <function name="_minreduce" desc="The least element">
      <param name="vector" type="float" set="vector" desc="Values to compare" />

      <n:call name="leastElement"><c:value-of name="vector" /></n:call>
    </function>
  </section>

  <section title="Greatest">
    <template name="_maxreduce_" desc="The greatest of the children">
      <param name="@values@" desc="Values to compare" />
      <param name="@isvector@" desc="If true, the body is one vector, whose elements are compared" />
      <param name="@label@" desc="Label of the values"><text /></param>

      <n:call name="greatestElement">
        <if name="@isvector@" eq="true">
          <c:cases label="@label@"><c:otherwise><param-copy name="@values@" /></c:otherwise></c:cases>
        </if>
        <unless name="@isvector@" eq="true">
          <c:vector label="@label@"><param-copy name="@values@" /></c:vector>
        </unless>
      </n:call>
    </template>

    <function name="maxreduce" desc="The greatest element">
      <param name="maxreduce_set" type="float" set="vector" desc="Values to compare" />

      <n:call name="greatestElement"><c:value-of name="maxreduce_set" /></n:call>
    </function>

    <function name="_maxreduce" desc="The greatest element up to an index">
      <param name="_maxreduce_set" type="float" set="vector" desc="Values to compare" />
      <param name="_maxreduce_i" type="integer" desc="Last index that counts" />

      <n:call name="greatestElementUpTo">
        <c:value-of name="_maxreduce_set" />
        <c:value-of name="_maxreduce_i" />
      </n:call>
    </function>

    <template name="_maxOfEach_" desc="The greatest of the children at each matching index">
      <param name="@class@" desc="Classes that must match" />
      <param name="@values@" desc="Values to compare" />
      <param name="@generates@" desc="Name of the result" />
      <param name="@index@" desc="Name of the loop index" />
      <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>

      <t:rate-each class="@class@" generates="@generates@" yields="@yields@" index="@index@">
        <n:call name="greatestElement">
          <c:vector><param-copy name="@values@" /></c:vector>
        </n:call>
      </t:rate-each>
    </template>
  </section>
</package>
