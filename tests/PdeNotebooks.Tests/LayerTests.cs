using System.Text.RegularExpressions;
using Mono.Cecil;

namespace PdeNotebooks.Tests;

/// <summary>Dependencies point one way: a folder's compiled code uses only its own layer and those before it.</summary>
public partial class LayerTests
{
    // A scheme parses and analyses itself, and a field compares itself, so those folders share a layer.
    [Fact]
    public void The_core_is_layered() =>
        Assert.Empty(
            Violations(
                typeof(Pde),
                "Guards < Progress < Functions < Symbolic Matrices Shapes < Kernels < LinearAlgebra < Schemes Formulas "
                    + "Analysis "
                    + "< Models Files < Language < Exact < Grids Cutting < Discretisation Differencing < Conservation < Stepping < "
                    + "Diagnostics < Steady < Results "
                    + "Fields "
                    + "< Runs Modal < Studies < Typed < Problems Seepage Flow"
            )
        );

    // View.Of is the front door, and so the one call that goes up.
    [Fact]
    public void The_displays_are_layered() =>
        Assert.Equal(
            ["View → DefaultViews"],
            Violations(typeof(View), "Figures < Rendering < Documents < Teaching < Course < Views")
        );

    [Fact]
    public void The_core_knows_no_display_and_the_displays_no_kernel()
    {
        static string References(Type type) =>
            string.Join(' ', type.Assembly.GetReferencedAssemblies().Select(name => name.Name));

        Assert.DoesNotMatch("Plot|Display|Interactive", References(typeof(Pde)));
        Assert.DoesNotMatch("Interactive", References(typeof(View)));
    }

    private static List<string> Violations(Type inAssembly, string order)
    {
        var layers = order
            .Split(" < ")
            .Index()
            .SelectMany(layer => layer.Item.Split(' ').Select(folder => (folder, layer.Index)))
            .ToDictionary();
        string project = Path.Combine(Root(AppContext.BaseDirectory), "src", inAssembly.Assembly.GetName().Name!);
        var layerOf = (
            from folder in new DirectoryInfo(project).GetDirectories()
            where folder.Name is not ("bin" or "obj")
            from file in folder.GetFiles("*.cs", SearchOption.AllDirectories)
            from declared in Declaration().Matches(File.ReadAllText(file.FullName))
            select (declared.Groups[1].Value, layers[folder.Name])
        )
            .Distinct()
            .ToDictionary();

        using var module = ModuleDefinition.ReadModule(inAssembly.Assembly.Location);
        return
        [
            .. (
                from type in module.GetTypes()
                where layerOf.ContainsKey(NameOf(type))
                from used in UsedBy(type).SelectMany(WithArguments)
                where used.Scope == module && layerOf.GetValueOrDefault(NameOf(used)) > layerOf[NameOf(type)]
                select $"{NameOf(type)} → {NameOf(used)}"
            ).Distinct(),
        ];
    }

    private static string Root(string folder) =>
        File.Exists(Path.Combine(folder, "PdeNotebooks.sln")) ? folder : Root(Path.GetDirectoryName(folder)!);

    private static string NameOf(TypeReference type) =>
        type.DeclaringType is { } outer ? NameOf(outer) : type.Name.Split('`')[0];

    private static IEnumerable<TypeReference> UsedBy(TypeDefinition type) =>
        type
            .Methods.SelectMany(method =>
                (method.Body?.Instructions ?? [])
                    .Select(instruction =>
                        instruction.Operand as TypeReference ?? (instruction.Operand as MemberReference)?.DeclaringType
                    )
                    .Concat(method.Parameters.Select(parameter => parameter.ParameterType))
                    .Append(method.ReturnType)
            )
            .Concat(type.Fields.Select(field => field.FieldType))
            .Append(type.BaseType)
            .OfType<TypeReference>();

    private static IEnumerable<TypeReference> WithArguments(TypeReference type) =>
        ((type as GenericInstanceType)?.GenericArguments ?? []).SelectMany(WithArguments).Append(type.GetElementType());

    [GeneratedRegex(
        @"^(?:public|internal) [a-z ]*(?:class|record|struct|enum|interface) ([A-Z]\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
