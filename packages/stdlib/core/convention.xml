<package xmlns="http://www.lovullo.com/rater"
         title="Naming conventions">
  Lets a template insist on the form of the names that it is given.

  <template name="_naming-convention_" desc="Refuse a name that lacks a prefix or a suffix">
    <param name="@name@" desc="The name" />
    <param name="@prefix@" desc="What it must start with"><text /></param>
    <param name="@suffix@" desc="What it must end with"><text /></param>

    <unless name="@name@" prefix="@prefix@">
      <error>the name `<param-value name="@name@" />` must start with `<param-value name="@prefix@" />`</error>
    </unless>
    <unless name="@name@" suffix="@suffix@">
      <error>the name `<param-value name="@name@" />` must end with `<param-value name="@suffix@" />`</error>
    </unless>
  </template>
</package>
