<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Checked params">
  <import package="/rater/core/base" export="true" />
  <import package="/rater/core/assert" export="true" />

  The language never checks input against a type. A param declared here refuses the call when any of
  its elements lies outside its domain.

  <param name="param_domain_ignore" type="boolean" default="0" desc="Disarm the domain checks of params" />

  <template name="_param_" desc="Declare a param and assert its domain">
    <param name="@values@" desc="Further predicates" />
    <param name="@name@" desc="Name of the param" />
    <param name="@type@" desc="Its type" />
    <param name="@desc@" desc="Its description" />
    <param name="@default@" desc="Its value when absent"><text /></param>
    <param name="@dim@" desc="vector or matrix; a scalar if omitted" />
    <param name="@set@" desc="Old spelling of dim"><text /></param>
    <param name="@min@" desc="Literal least value"><text /></param>
    <param name="@max@" desc="Literal greatest value"><text /></param>
    <param name="@__id@" desc="The name, as part of a class name">
      <param-value name="@name@" dash="true" lower="true" />
    </param>
    <param name="@__valid@" desc="Value of the class of valid elements"><text unique="true">__domainValid</text></param>

    <unless name="@set@" eq=""><warning>`set` is deprecated on `t:param`; write `dim`</warning></unless>

    <if name="@dim@">
      <unless name="@dim@" eq="">
        <unless name="@dim@" eq="vector">
          <unless name="@dim@" eq="matrix">
            <error>
              the `dim` of the param `<param-value name="@name@" />` must be `vector` or `matrix`,
              not `<param-value name="@dim@" />`
            </error>
          </unless>
        </unless>
      </unless>

      <param name="@name@" type="@type@" set="@dim@" default="@default@" desc="@desc@" />
    </if>
    <unless name="@dim@">
      <param name="@name@" type="@type@" set="@set@" default="@default@" desc="@desc@" />
    </unless>

    <!-- The two classes of an assertion, written out because the second has one more way to be disarmed. -->
    <classify as="domain-valid-{@__id@}" yields="@__valid@" desc="The param `{@name@}' is within its domain">
      <match on="@name@" anyOf="@type@" />
      <unless name="@min@" eq="">
        <match on="@name@"><c:gte><c:const value="@min@" desc="Least value" /></c:gte></match>
      </unless>
      <unless name="@max@" eq="">
        <match on="@name@"><c:lte><c:const value="@max@" desc="Greatest value" /></c:lte></match>
      </unless>
      <param-copy name="@values@" />
    </classify>

    <classify as="domain-invalid-{@__id@}" terminate="true" desc="Domain violation: invalid value for param `{@name@}'">
      <match on="assert_ignore" value="FALSE" />
      <match on="param_domain_ignore" value="FALSE" />
      <match on="@__valid@" value="FALSE" />
    </classify>
  </template>
</package>
